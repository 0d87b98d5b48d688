# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/parlcd-bus.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of LCD modules with a parallel bus on GPIO lines

maintainers:
  - parlcd maintainers <maintainers@users.noreply.parlcd.example>

description:
  A line's GPIO flags give its polarity, so /WR, /RD, /CE, /CS and /RESET are
  GPIO_ACTIVE_LOW. An optional line that is left out is tied off in hardware.

select: false

allOf:
  - $ref: parlcd-module.yaml#

properties:
  data-gpios:
    description: The data bus, lowest bit first.
    minItems: 4
    maxItems: 8

  rs-gpios:
    description:
      The RS, D/I, C/D or A0 pin. Active high, whatever the controller means by
      it.
    maxItems: 1

  dir-gpios:
    description:
      A transceiver's direction pin. Active while the module drives the bus.
    maxItems: 1

  parlcd,readable:
    type: boolean
    description:
      The module may drive the data bus. It does so at 5 V, so most hosts need a
      transceiver.

  parlcd,always-poll:
    type: boolean
    description:
      The controller needs its status read for every byte, however long it has
      had since the last.

  parlcd,timing-percent:
    description:
      Set-up, hold, pulse and cycle times against the datasheet's, for long wires.
    minimum: 100
    maximum: 10000
    default: 100

dependencies:
  parlcd,always-poll: ["parlcd,readable"]

required:
  - rs-gpios

if:
  not:
    required:
      - parlcd,serial
then:
  required:
    - data-gpios

additionalProperties: true
