# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/sitronix,st7920-gpio.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: LCD modules with a Sitronix ST7920 on GPIO lines

maintainers:
  - parlcd maintainers <maintainers@users.noreply.parlcd.example>

description:
  A graphic controller with a 6800 bus of four or eight bits while its PSB pin
  is high, and a write-only serial one while that is low. One that is on an SPI
  controller is a "sitronix,st7920", which is another binding.

properties:
  compatible:
    const: sitronix,st7920-gpio

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7.
    oneOf:
      - minItems: 4
        maxItems: 4
      - minItems: 8
        maxItems: 8

  enable-gpios:
    description: E, or the serial clock.
    maxItems: 1

  rw-gpios:
    description:
      R/W, active for a read, or the serial data. Without it the pin is tied low.
    maxItems: 1

  parlcd,serial:
    type: boolean
    description: PSB is low. RS is then the select, active high.

required:
  - compatible
  - enable-gpios
  - parlcd,width
  - parlcd,height

dependencies:
  parlcd,readable: [rw-gpios]
  parlcd,serial: [rw-gpios]

allOf:
  - $ref: parlcd-graphic.yaml#
  - if:
      properties:
        parlcd,height:
          const: 32
    then:
      properties:
        parlcd,width:
          enum: [128, 144, 160, 176, 192, 208, 224, 240, 256]
    else:
      properties:
        parlcd,width:
          const: 128
        parlcd,height:
          const: 64
  - if:
      required:
        - parlcd,serial
    then:
      properties:
        data-gpios: false
        dir-gpios: false
        parlcd,readable: false

unevaluatedProperties: false

examples:
  - |
    display {
        compatible = "sitronix,st7920-gpio";
        parlcd,serial;
        rs-gpios = <&gpio 20 0>;
        rw-gpios = <&gpio 16 0>;
        enable-gpios = <&gpio 21 0>;
        reset-gpios = <&gpio 27 1>;
        parlcd,width = <128>;
        parlcd,height = <64>;
    };
