# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/toshiba,t6963c.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: LCD modules with a Toshiba T6963C on GPIO lines

maintainers:
  - parlcd maintainers <maintainers@users.noreply.parlcd.example>

description:
  A graphic controller with an 8080 bus and external RAM. The SAP1024B and the
  RA6963 are compatible.

properties:
  compatible:
    oneOf:
      - items:
          - const: powertip,pg24064lru
          - const: toshiba,t6963c
      - const: toshiba,t6963c

  data-gpios:
    minItems: 8

  wr-gpios:
    description: /WR.
    maxItems: 1

  rd-gpios:
    description: /RD. Without it the pin is tied high.
    maxItems: 1

  cs-gpios:
    description: /CE. Without it the pin is tied low.
    maxItems: 1

  parlcd,cell-width:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Dots in a byte, which is 8 with the FS pin low and 6 with it high.
    enum: [6, 8]
    default: 8

  parlcd,ram-bytes:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The RAM on the module, at least one frame. What a frame leaves over is used
      for scrolling. The default is 4096, or one frame if that is more.
    minimum: 32
    maximum: 65536

  parlcd,lower-half-address:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      For dual-scan glass, where the lower half is in RAM when the upper half is
      at 0. Usually 0x8000. At least half a frame from either end of 64 KiB.
      The height must then be even.
    minimum: 16
    maximum: 65520

required:
  - compatible
  - wr-gpios

dependencies:
  parlcd,readable: [rd-gpios]

allOf:
  - $ref: parlcd-graphic.yaml#
  - if:
      properties:
        compatible:
          const: toshiba,t6963c
    then:
      required:
        - parlcd,width
        - parlcd,height
  - if:
      properties:
        parlcd,cell-width:
          const: 6
      required:
        - parlcd,cell-width
    then:
      properties:
        parlcd,width:
          maximum: 480
    else:
      properties:
        parlcd,width:
          maximum: 640
  - if:
      not:
        required:
          - parlcd,lower-half-address
    then:
      properties:
        parlcd,height:
          maximum: 128

unevaluatedProperties: false

examples:
  - |
    display {
        compatible = "toshiba,t6963c";
        data-gpios = <&gpio 22 0>, <&gpio 23 0>, <&gpio 24 0>, <&gpio 25 0>,
                     <&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>;
        rs-gpios = <&gpio 20 0>;
        wr-gpios = <&gpio 5 1>;
        cs-gpios = <&gpio 4 1>;
        reset-gpios = <&gpio 27 1>;
        parlcd,width = <240>;
        parlcd,height = <128>;
        parlcd,cell-width = <6>;
        parlcd,ram-bytes = <8192>;
    };
