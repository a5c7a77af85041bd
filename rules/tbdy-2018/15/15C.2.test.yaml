- case: on the limit
  facts:
    - MeshPlaster: {id: W, storey: Z, thickness: 30, cover: 20, strength: 5, recess: 30, dowelDiameter: 12, dowelDepth: 120, dowelSpacing: 300, tiesPerM2: 4, tieDiameter: 8, tieDepth: 80}
    - InfillWall: {id: W, storey: Z, thickness: 200}
  given: {W.rd Z: 5990}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: manual}

- case: beyond the limit
  facts:
    - MeshPlaster: {id: W, storey: Z, thickness: 25, cover: 15, strength: 4, recess: 20, dowelDiameter: 10, dowelDepth: 90, dowelSpacing: 310, tiesPerM2: 3, tieDiameter: 6, tieDepth: 50}
    - InfillWall: {id: W, storey: Z, thickness: 200}
  given: {W.rd Z: 6000}
  findings:
    - {status: fail}
    - {status: fail}
    - {status: fail}
    - {status: fail}
    - {status: fail}
    - {status: fail}
    - {status: fail}
    - {status: fail}
    - {status: fail}
    - {status: fail}
    - {status: fail}
    - {status: manual}
