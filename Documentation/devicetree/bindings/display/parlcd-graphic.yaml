# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/parlcd-graphic.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of graphic LCD modules on GPIO lines

maintainers:
  - parlcd maintainers <maintainers@users.noreply.parlcd.example>

select: false

allOf:
  - $ref: parlcd-bus.yaml#

properties:
  reset-gpios:
    maxItems: 1

  backlight:
    $ref: /schemas/types.yaml#/definitions/phandle
    description: The module's backlight.

  parlcd,width:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      Dots across the glass, before rotation. Overrides a named module's own.
    minimum: 16
    maximum: 2048

  parlcd,height:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      Dots down the glass, before rotation. Overrides a named module's own.
    minimum: 16
    maximum: 256

  width-mm:
    description: Width of the active area, before rotation.
    minimum: 1
    maximum: 1000

  height-mm:
    description: Height of the active area, before rotation.
    minimum: 1
    maximum: 1000

  rotation:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: How far the module is turned counter-clockwise, in degrees.
    enum: [0, 90, 180, 270]
    default: 0

  parlcd,invert:
    type: boolean
    description: White, not black, makes a dark dot.

  parlcd,dither:
    type: boolean
    description: Greys are shown as patterns of dots.

  parlcd,threshold:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The least brightness that counts as white.
    minimum: 0
    maximum: 255
    default: 128

  parlcd,max-fps:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The most updates in a second. Unless it is 0, updates are also held to a
      third of one CPU's time.
    minimum: 0
    maximum: 1000
    default: 25

additionalProperties: true
