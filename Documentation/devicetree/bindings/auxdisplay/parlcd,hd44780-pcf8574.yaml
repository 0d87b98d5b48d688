# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/parlcd,hd44780-pcf8574.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Text modules of the HD44780 class on a PCF8574 I2C backpack

maintainers:
  - parlcd maintainers <maintainers@users.noreply.parlcd.example>

description:
  The expander's port carries a bus of four bits with one enable line, so the
  module has at most 80 characters. Each port bit has one use. The defaults are
  those of the usual board.

properties:
  compatible:
    enum:
      - parlcd,hd44780-pcf8574
      - parlcd,ws0010-pcf8574

  reg:
    items:
      - enum: [0x20, 0x21, 0x22, 0x23, 0x24, 0x25, 0x26, 0x27,
               0x38, 0x39, 0x3a, 0x3b, 0x3c, 0x3d, 0x3e, 0x3f]

  parlcd,rs-bit:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The port bit of RS.
    maximum: 7
    default: 0

  parlcd,rw-bit:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The port bit of R/W, which is held low.
    maximum: 7
    default: 1

  parlcd,enable-bit:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The port bit of E.
    maximum: 7
    default: 2

  parlcd,backlight-bit:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The port bit that switches the backlight.
    maximum: 7
    default: 3

  parlcd,data-bits:
    description: The port bits of DB4 to DB7. By default they are 4 to 7.
    minItems: 4
    maxItems: 4
    items:
      maximum: 7

  parlcd,no-backlight:
    type: boolean
    description: No port bit switches the backlight.

  parlcd,backlight-active-low:
    type: boolean
    description: The backlight is on while its port bit is low.

required:
  - compatible
  - reg
  - display-width-chars
  - display-height-chars

allOf:
  - $ref: /schemas/display/parlcd-module.yaml#
  - $ref: parlcd-text.yaml#
  - if:
      properties:
        display-height-chars:
          minimum: 3
    then:
      properties:
        display-width-chars:
          maximum: 20

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3f {
            compatible = "parlcd,hd44780-pcf8574";
            reg = <0x3f>;
            display-width-chars = <20>;
            display-height-chars = <4>;
            parlcd,backlight-active-low;
        };
    };
