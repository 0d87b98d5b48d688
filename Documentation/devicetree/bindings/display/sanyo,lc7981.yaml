# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/sanyo,lc7981.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: LCD modules with a Sanyo LC7981 on GPIO lines

maintainers:
  - parlcd maintainers <maintainers@users.noreply.parlcd.example>

description: A graphic controller with a 6800 bus and external RAM.

properties:
  compatible:
    oneOf:
      - items:
          - const: powertip,pg24064wru
          - const: sanyo,lc7981
      - const: sanyo,lc7981

  data-gpios:
    minItems: 8

  enable-gpios:
    description: E.
    maxItems: 1

  rw-gpios:
    description: R/W, active for a read. Without it the pin is tied low.
    maxItems: 1

  cs-gpios:
    description: /CS. Without it the pin is tied low.
    maxItems: 1

  parlcd,ram-bytes:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The RAM on the module, at least one frame. What a frame leaves over is used
      for scrolling. The default is 4096, or one frame if that is more.
    minimum: 32
    maximum: 65536

  parlcd,duty:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The rows scanned in a frame. The default is the height.
    minimum: 1
    maximum: 256

required:
  - compatible
  - enable-gpios

dependencies:
  parlcd,readable: [rw-gpios]

allOf:
  - $ref: parlcd-graphic.yaml#
  - if:
      properties:
        compatible:
          const: sanyo,lc7981
    then:
      required:
        - parlcd,width
        - parlcd,height

unevaluatedProperties: false

examples:
  - |
    display {
        compatible = "powertip,pg24064wru", "sanyo,lc7981";
        data-gpios = <&gpio 22 0>, <&gpio 23 0>, <&gpio 24 0>, <&gpio 25 0>,
                     <&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>;
        rs-gpios = <&gpio 20 0>;
        enable-gpios = <&gpio 21 0>;
        cs-gpios = <&gpio 4 1>;
        reset-gpios = <&gpio 27 1>;
        rotation = <180>;
    };
