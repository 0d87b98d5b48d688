# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/parlcd-text.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of text modules of the HD44780 class

maintainers:
  - parlcd maintainers <maintainers@users.noreply.parlcd.example>

select: false

properties:
  display-width-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Characters in a row. Overrides a named module's own.
    minimum: 1
    maximum: 40

  display-height-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Rows. Overrides a named module's own.
    minimum: 1
    maximum: 4

  parlcd,split-line:
    type: boolean
    description:
      The only row is wired as two, side by side, as on most 16x1 modules.

  backlight:
    $ref: /schemas/types.yaml#/definitions/phandle
    description:
      A backlight device, such as one that dims. If a line or a port bit switches
      the light too, the two go on and off together.

  parlcd,rom:
    $ref: /schemas/types.yaml#/definitions/string
    description: The character set, which cannot be read from the module.
    enum: [a00, a02, cyrillic]
    default: a00

  parlcd,dark-at-halt:
    type: boolean
    description: Leave the module blank and unlit at halt, power-off and reboot.

  parlcd,dev-lcd:
    type: boolean
    description:
      This module is the system's main one, which Linux calls /dev/lcd. If no
      node says so, it is the enabled one with the lowest phandle. An enabled
      hit,hd44780 node comes before them all.

allOf:
  - if:
      required:
        - parlcd,split-line
    then:
      properties:
        display-height-chars:
          const: 1
  - if:
      properties:
        compatible:
          enum:
            - parlcd,ws0010-pcf8574
            - winstar,ws0010
    then:
      properties:
        parlcd,rom:
          enum: [a00, cyrillic]

additionalProperties: true
