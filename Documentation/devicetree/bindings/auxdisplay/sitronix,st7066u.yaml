# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sitronix,st7066u.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Text LCD modules of the HD44780 class on GPIO lines

maintainers:
  - parlcd maintainers <maintainers@users.noreply.parlcd.example>

description:
  A controller with a 6800 bus of four or eight bits shows up to 80 characters.
  Larger modules have two, with an enable line each. The WS0010 drives a
  character OLED, and needs another way to start.

properties:
  compatible:
    oneOf:
      - items:
          - const: powertip,pc2402lrs
          - const: sitronix,st7066u
      - enum:
          - sitronix,st7066u
          - winstar,ws0010

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7.
    oneOf:
      - minItems: 4
        maxItems: 4
      - minItems: 8
        maxItems: 8

  enable-gpios:
    minItems: 1
    items:
      - description: E, or that of rows 0 and 1 on a module with two controllers
      - description: E of rows 2 and 3, on a module of more than 80 characters

  rw-gpios:
    description: R/W, active for a read. Without it the pin is tied low.
    maxItems: 1

  backlight-gpios:
    description: Switches the backlight.
    maxItems: 1

required:
  - compatible
  - enable-gpios

dependencies:
  parlcd,readable: [rw-gpios]

allOf:
  - $ref: /schemas/display/parlcd-bus.yaml#
  - $ref: parlcd-text.yaml#
  - if:
      properties:
        compatible:
          enum:
            - sitronix,st7066u
            - winstar,ws0010
    then:
      required:
        - display-width-chars
        - display-height-chars

unevaluatedProperties: false

examples:
  - |
    display {
        compatible = "sitronix,st7066u";
        data-gpios = <&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>;
        rs-gpios = <&gpio 20 0>;
        enable-gpios = <&gpio 21 0>, <&gpio 16 0>;
        backlight-gpios = <&gpio 12 0>;
        display-width-chars = <40>;
        display-height-chars = <4>;
    };
