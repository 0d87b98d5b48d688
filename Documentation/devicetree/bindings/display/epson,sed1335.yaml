# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/epson,sed1335.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: LCD modules with an Epson SED1335 on GPIO lines

maintainers:
  - parlcd maintainers <maintainers@users.noreply.parlcd.example>

description:
  A graphic controller with external RAM. It has an 8080 bus while its SEL1 pin
  is low, and a 6800 bus while that is high. The S1D13305 and the RA8835 are
  compatible.

properties:
  compatible:
    const: epson,sed1335

  data-gpios:
    minItems: 8

  wr-gpios:
    description: /WR.
    maxItems: 1

  rd-gpios:
    description: /RD. Without it the pin is tied high.
    maxItems: 1

  enable-gpios:
    description: E.
    maxItems: 1

  rw-gpios:
    description: R/W, active for a read. Without it the pin is tied low.
    maxItems: 1

  cs-gpios:
    description: /CS. Without it the pin is tied low.
    maxItems: 1

  clock-frequency:
    description:
      The module's crystal. The length of a scan line follows from it, and so
      does the default of parlcd,busy-ns, which is four clocks and 150 ns.
      Without this property the scan is set for 10 MHz, but the bus is paced for
      6 MHz.
    minimum: 1000000
    maximum: 18000000
    default: 10000000

  parlcd,6800-bus:
    type: boolean
    description: SEL1 is high, so the module has E and R/W for /WR and /RD.

  parlcd,dual-scan:
    type: boolean
    description: The display is scanned as two halves. The height must be even.

  parlcd,ram-bytes:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The RAM on the module, at least one frame. What a frame leaves over is used
      for scrolling. The default is 32768, or one frame if that is more.
    minimum: 32
    maximum: 65536

required:
  - compatible

allOf:
  - $ref: parlcd-graphic.yaml#
  - if:
      properties:
        compatible:
          const: epson,sed1335
    then:
      properties:
        parlcd,always-poll: false
        parlcd,width:
          maximum: 1920
      required:
        - parlcd,width
        - parlcd,height
  - if:
      required:
        - parlcd,6800-bus
    then:
      properties:
        wr-gpios: false
        rd-gpios: false
      required:
        - enable-gpios
      dependencies:
        parlcd,readable: [rw-gpios]
    else:
      properties:
        enable-gpios: false
        rw-gpios: false
      required:
        - wr-gpios
      dependencies:
        parlcd,readable: [rd-gpios]

unevaluatedProperties: false

examples:
  - |
    display {
        compatible = "epson,sed1335";
        data-gpios = <&gpio 22 0>, <&gpio 23 0>, <&gpio 24 0>, <&gpio 25 0>,
                     <&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>;
        rs-gpios = <&gpio 20 0>;
        wr-gpios = <&gpio 5 1>;
        cs-gpios = <&gpio 4 1>;
        reset-gpios = <&gpio 27 1>;
        clock-frequency = <8000000>;
        parlcd,width = <320>;
        parlcd,height = <240>;
    };
