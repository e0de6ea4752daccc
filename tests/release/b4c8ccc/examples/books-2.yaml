plates:
  - series:
      - {place: Sirius, reach: 8ly}
      - {place: Vega, reach: 15ly}
    title: "{number}. Within {reach} of {place}"
    stars: {around: "{place}", within: "{reach}"}
