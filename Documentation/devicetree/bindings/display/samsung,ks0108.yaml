# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/samsung,ks0108.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: LCD modules with Samsung KS0108 column drivers on GPIO lines

maintainers:
  - parlcd maintainers <maintainers@users.noreply.parlcd.example>

description:
  One to four chips share a 6800 bus, and each shows 64x64 dots. They are counted
  from left to right, then along the next row. The NT7108, S6B0108 and HD61202
  are compatible.

properties:
  compatible:
    oneOf:
      - items:
          - enum:
              - powertip,pg12864lrs
              - powertip,pg12864lru
          - const: samsung,ks0108
      - const: samsung,ks0108

  data-gpios:
    minItems: 8

  enable-gpios:
    description: E.
    maxItems: 1

  rw-gpios:
    description: R/W, active for a read. Without it the pin is tied low.
    maxItems: 1

  cs-gpios:
    description:
      One line for each chip, or the lines that parlcd,cs-codes speaks of. A
      module with a single chip needs none.
    minItems: 1
    maxItems: 4

  parlcd,cs-codes:
    $ref: /schemas/types.yaml#/definitions/uint8-array
    description:
      For a module that decodes its select lines, a different code for each chip.
      Bit n of a code makes entry n of cs-gpios active.
    minItems: 1
    maxItems: 4
    items:
      maximum: 15

required:
  - compatible
  - enable-gpios

dependencies:
  parlcd,readable: [rw-gpios]
  parlcd,cs-codes: [cs-gpios]

allOf:
  - $ref: parlcd-graphic.yaml#
  - if:
      properties:
        compatible:
          const: samsung,ks0108
    then:
      required:
        - parlcd,width
        - parlcd,height
  - if:
      properties:
        parlcd,height:
          minimum: 65
      required:
        - parlcd,height
    then:
      properties:
        parlcd,height:
          maximum: 128
        parlcd,width:
          maximum: 128
    else:
      properties:
        parlcd,width:
          maximum: 256

unevaluatedProperties: false

examples:
  - |
    display {
        compatible = "samsung,ks0108";
        data-gpios = <&gpio 22 0>, <&gpio 23 0>, <&gpio 24 0>, <&gpio 25 0>,
                     <&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>;
        rs-gpios = <&gpio 20 0>;
        enable-gpios = <&gpio 21 0>;
        cs-gpios = <&gpio 16 0>, <&gpio 17 0>;
        parlcd,cs-codes = /bits/ 8 <0 2 1>;
        parlcd,width = <192>;
        parlcd,height = <64>;
    };
