stars: {within: 6pc}
tables:
  - stars:
      where: spect like "M*"
      sort: absmag
      columns: [name, "{dist:.1f ly}", {value: 'distance_to("Sirius")', heading: "From Sirius, pc"}]
  - neighbors: 2
