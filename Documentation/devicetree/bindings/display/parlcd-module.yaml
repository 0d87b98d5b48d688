# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/parlcd-module.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of LCD modules, however they are wired

maintainers:
  - parlcd maintainers <maintainers@users.noreply.parlcd.example>

select: false

properties:
  power-supply:
    description: The module's logic supply.

  parlcd,busy-ns:
    description:
      How long the controller is busy after a data byte. Its other execution
      times scale with this. The default suits the controller's slowest clock,
      which on a T6963C or an LC7981 depends on the size of the display.
    minimum: 100
    maximum: 1000000

  parlcd,refresh-ms:
    description:
      Registers and RAM are written again once in this time, which undoes the
      effects of noise. 0 means never.
    minimum: 0
    maximum: 3600000
    default: 10000

additionalProperties: true
