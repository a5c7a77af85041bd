- case: dense sand
  facts:
    - Given: {kind: soilLayers, id: L, values: {unitWeight: 20, Vs: 300}}
  given: {g: 10}
  derives: {L.Gmax: 180}
