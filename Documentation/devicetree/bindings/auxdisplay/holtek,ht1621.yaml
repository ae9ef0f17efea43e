# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/holtek,ht1621.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Holtek HT1621 segment LCD controller

maintainers:
  - Ht1621 maintainers <maintainers@users.noreply.ht1621.example>

description:
  A segment LCD controller with a tone generator, a time base and a watchdog, on
  a serial bus of three or four wires. The bus is either GPIOs or, if the node
  has a reg, an SPI controller in mode 0 or 3, where WR is SCLK and DATA is
  MOSI. The child nodes say how the glass is wired to the SEG and COM pins.

properties:
  compatible:
    oneOf:
      - enum:
          - holtek,ht1620
          - holtek,ht1621
          - holtek,ht1622
          - holtek,ht16220
          - holtek,ht1623
          - holtek,ht1625
          - holtek,ht1626
          - holtek,ht1627
          - holtek,ht16270
      - items:
          - const: titanmec,tm1621
          - const: holtek,ht1621
      - items:
          - const: titanmec,tm1622
          - const: holtek,ht1622

  reg:
    maxItems: 1

  spi-cpha: true
  spi-cpol: true

  spi-max-frequency:
    minimum: 10000
    maximum: 300000
    default: 150000
    description: On SPI, this takes the place of holtek,max-bus-hz.

  cs-gpios:
    minItems: 1
    maxItems: 4
    description:
      The CS pin of each chip on the bus, which is active low. SEG numbers run
      on from chip to chip. The buzzer and the IRQ pin are the first chip's.

  wr-gpios:
    maxItems: 1
    description: The WR pin, which is active low.

  data-gpios:
    maxItems: 1
    description: The DATA pin, which is active high. The chip drives it in a read.

  rd-gpios:
    maxItems: 1
    description:
      The RD pin, which is active low. Only reading the RAM needs it. Leave it
      out if the chip is behind a one-way level shifter.

  interrupts:
    maxItems: 1
    description:
      The IRQ pin, which is open drain and needs a pull-up. It signals by
      falling, so it must reach the host without being inverted.

  vdd-supply:
    description:
      An SPI controller drives the pins at all times, and they must not be
      driven without power. On SPI, this supply has to be always on.

  timeout-sec:
    description: The watchdog's timeout.

  holtek,bias:
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [2, 3]
    default: 3
    description: The denominator of the bias that the glass needs.

  holtek,commons:
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [2, 3, 4, 8, 16]
    description: How many COM pins the glass uses. The default is all of them.

  holtek,clock-source:
    $ref: /schemas/types.yaml#/definitions/string
    enum: [rc, crystal, external]
    description:
      What is fitted at OSCI. The default is the internal RC oscillator, where
      the chip has one.

  holtek,max-bus-hz:
    minimum: 10000
    maximum: 300000
    default: 150000
    description:
      The WR clock. Above 150 kHz the chip needs a 5 V supply, and so a level
      shifter. An HT1620 does not survive 5 V, so keep it at 150 kHz or less.

  holtek,buzzer:
    type: boolean
    description: A piezo buzzer is fitted.

  holtek,keep-display:
    type: boolean
    description: The glass stays lit when the system shuts down.

  holtek,reset-output:
    type: boolean
    description: The IRQ pin is wired to the board's reset.

  lines:
    type: object
    additionalProperties: false

    properties:
      "#address-cells":
        const: 1

      "#size-cells":
        const: 0

    patternProperties:
      "^line@[0-9a-f]$":
        type: object
        additionalProperties: false
        description: One row of digits.

        properties:
          reg:
            description: Counts from 0, without gaps.
            items:
              - items:
                  - maximum: 15

          label: true

          holtek,boot-text:
            $ref: /schemas/types.yaml#/definitions/string
            description: What the line shows until something is written to it.

          holtek,area:
            $ref: /schemas/types.yaml#/definitions/uint32-matrix
            minItems: 1
            maxItems: 8
            items:
              items:
                - description: Left edge
                  maximum: 4095
                - description: Top edge
                  maximum: 4095
                - description: Width
                  minimum: 1
                  maximum: 4095
                - description: Height
                  minimum: 1
                  maximum: 4095
            description:
              Where the line is on the glass, in pixels of a picture. Each area
              holds the next digit, and the last holds all the rest. Only
              programs that draw the glass need this.

          "#address-cells":
            const: 1

          "#size-cells":
            const: 0

        patternProperties:
          "^digit@[1-3]?[0-9a-f]$":
            type: object
            additionalProperties: false

            properties:
              reg:
                description: Counts from 0 at the left, without gaps.
                items:
                  - items:
                      - maximum: 63

              segments:
                $ref: /schemas/types.yaml#/definitions/uint32-matrix
                minItems: 1
                maxItems: 64
                items:
                  items:
                    - description: SEG pin
                      maximum: 255
                    - description: COM pin
                      maximum: 15

              segment-names:
                $ref: /schemas/types.yaml#/definitions/non-unique-string-array
                minItems: 1
                maxItems: 64
                items:
                  enum: [a, b, c, d, e, f, g, dp, colon, g1, g2, h, i, j, k, l, m,
                         a1, a2, d1, d2]
                description:
                  A name for each pair; the default is a to g, then dp. The dp
                  and the colon are to the right of their digit. A name may
                  repeat. Names may share a pair, which is then lit for any of
                  them.

            required:
              - reg
              - segments

        required:
          - reg

  leds:
    type: object
    additionalProperties: false

    patternProperties:
      "^led-[0-9a-z-]+$":
        type: object
        $ref: /schemas/leds/common.yaml#
        unevaluatedProperties: false
        description:
          An icon or a bar graph. Of the common LED properties, those that name
          it, linux,default-trigger, led-pattern, trigger-sources and a
          default-state of "on" or "off" apply. max-brightness is up to the LED
          core. The others have no effect, as a segment has no current or
          polarity, starts unlit, cannot be reached during a panic, and follows
          holtek,keep-display at shutdown.

        properties:
          segments:
            $ref: /schemas/types.yaml#/definitions/uint32-matrix
            minItems: 1
            maxItems: 64
            items:
              items:
                - description: SEG pin
                  maximum: 255
                - description: COM pin
                  maximum: 15

          holtek,bar-graph:
            type: boolean
            description:
              Brightness n lights the first n segments, rather than all or none.

          holtek,unit:
            $ref: /schemas/types.yaml#/definitions/string-array
            minItems: 1
            maxItems: 8
            items:
              pattern: "^[^0-9]+$"
            description:
              The spellings of the unit that the icon stands for, of up to 16
              characters each. It lights while its line shows a reading whose
              whole unit can be spelt with such icons.

          holtek,line:
            $ref: /schemas/types.yaml#/definitions/uint32
            maximum: 15
            default: 0
            description: The reg of the line whose unit the icon shows.

          holtek,after-digit:
            $ref: /schemas/types.yaml#/definitions/uint32
            maximum: 63
            description:
              The reg of the digit after which the unit's icon is printed, if that
              is not the last of its line. While the icon shows a unit, the digits
              to its right stay unlit.

          holtek,area:
            $ref: /schemas/types.yaml#/definitions/uint32-matrix
            minItems: 1
            maxItems: 8
            items:
              items:
                - description: Left edge
                  maximum: 4095
                - description: Top edge
                  maximum: 4095
                - description: Width
                  minimum: 1
                  maximum: 4095
                - description: Height
                  minimum: 1
                  maximum: 4095
            description:
              Where each part of the icon is on the glass, in pixels of a
              picture. Only programs that draw the glass need this.

          holtek,legend:
            $ref: /schemas/types.yaml#/definitions/non-unique-string-array
            minItems: 1
            maxItems: 8
            items:
              anyOf:
                - pattern: "^[^@]"
                - enum: ["@antenna", "@arch", "@battery", "@battery-up",
                         "@bell", "@bluetooth", "@box", "@bulb", "@camera",
                         "@clock", "@converter", "@dial", "@flow-across",
                         "@flow-down", "@flow-left", "@flow-right", "@flow-up",
                         "@flow-upright", "@gear", "@lightning", "@mains",
                         "@mute", "@plug", "@ramp", "@ring", "@solar", "@solid",
                         "@steps-right", "@steps-up", "@sun", "@video",
                         "@warning", "@wave", "@wind", "@wrench"]
            description:
              What is printed in each area. It is a word, a word in square
              brackets if it has a box round it, or a symbol. The default is the
              icon's unit or its name, and a row of steps for a bar graph.

        dependencies:
          holtek,after-digit: ["holtek,unit"]
          holtek,legend: ["holtek,area"]

        required:
          - segments

required:
  - compatible

dependencies:
  spi-cpha: [spi-cpol]
  spi-cpol: [spi-cpha]

allOf:
  - if:
      required:
        - reg
    then:
      $ref: /schemas/spi/spi-peripheral-props.yaml#
      properties:
        cs-gpios: false
        wr-gpios: false
        data-gpios: false
        rd-gpios: false
        holtek,max-bus-hz: false
    else:
      properties:
        spi-cpha: false
        spi-cpol: false
        spi-max-frequency: false
      required:
        - cs-gpios
        - wr-gpios
        - data-gpios

  - if:
      properties:
        compatible:
          contains:
            enum:
              - holtek,ht1620
              - holtek,ht1621
    then:
      properties:
        holtek,commons:
          maximum: 4

  - if:
      properties:
        compatible:
          contains:
            enum:
              - holtek,ht1622
              - holtek,ht16220
              - holtek,ht1623
              - holtek,ht1625
    then:
      properties:
        holtek,bias: false
        holtek,commons:
          const: 8

  - if:
      properties:
        compatible:
          contains:
            enum:
              - holtek,ht1626
              - holtek,ht1627
              - holtek,ht16270
    then:
      properties:
        holtek,bias: false
        holtek,commons:
          const: 16

  - if:
      properties:
        compatible:
          contains:
            enum:
              - holtek,ht1620
              - holtek,ht16220
              - holtek,ht16270
    then:
      properties:
        holtek,clock-source:
          const: crystal

  - if:
      properties:
        compatible:
          contains:
            enum:
              - holtek,ht1622
              - holtek,ht1627
    then:
      properties:
        holtek,clock-source:
          enum: [rc, external]

  - if:
      required:
        - holtek,reset-output
    then:
      properties:
        interrupts: false
        interrupts-extended: false

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>
    #include <dt-bindings/interrupt-controller/irq.h>

    ht1621 {
        compatible = "holtek,ht1621";
        cs-gpios = <&gpio 17 GPIO_ACTIVE_LOW>;
        wr-gpios = <&gpio 27 GPIO_ACTIVE_LOW>;
        data-gpios = <&gpio 22 GPIO_ACTIVE_HIGH>;
        interrupts = <24 IRQ_TYPE_EDGE_FALLING>;
        holtek,buzzer;

        lines {
            #address-cells = <1>;
            #size-cells = <0>;

            line@0 {
                reg = <0>;
                label = "hours";
                #address-cells = <1>;
                #size-cells = <0>;

                digit@0 {
                    reg = <0>;
                    segments = <1 3>, <1 3>;
                    segment-names = "b", "c";
                };

                digit@1 {
                    reg = <1>;
                    segments = <2 0>, <2 1>, <2 2>, <2 3>, <3 0>, <3 1>, <3 2>;
                };
            };
        };

        leds {
            led-0 {
                function = "battery";
                segments = <6 0>, <8 0>, <10 0>;
                holtek,bar-graph;
            };

            led-1 {
                function = "hours";
                segments = <3 3>;
                holtek,unit = "h";
            };
        };
    };

  - |
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "titanmec,tm1622", "holtek,ht1622";
            reg = <0>;
            spi-max-frequency = <150000>;
        };
    };
