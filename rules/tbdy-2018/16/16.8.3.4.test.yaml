- case: on the limit
  facts:
    - Given: {kind: ground, values: {settlement: 40, permanentSettlement: 40, allowedSettlement: 40}}
  given: {shallow: true, tall: false, DTSn: 2, declaredClass: 4}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: ground, values: {settlement: 40, permanentSettlement: 40, allowedSettlement: 39}}
  given: {shallow: true, tall: false, DTSn: 2, declaredClass: 4}
  findings:
    - {status: fail}
    - {status: fail}

- case: stiff soil
  facts:
    - Given: {kind: ground, values: {settlement: 40, permanentSettlement: 40, allowedSettlement: 40}}
  given: {shallow: true, tall: false, DTSn: 2, declaredClass: 3}
  derives: {nonlinearSoil: false}

- case: a tall building on it
  facts:
    - Given: {kind: ground, values: {settlement: 40, permanentSettlement: 40, allowedSettlement: 40}}
  given: {shallow: true, tall: true, DTSn: 3, declaredClass: 3}
  derives: {nonlinearSoil: true}

- case: a tall building on ZC
  facts:
    - Given: {kind: ground, values: {settlement: 40, permanentSettlement: 40, allowedSettlement: 40}}
  given: {shallow: true, tall: true, DTSn: 3, declaredClass: 3}
  derives: {nonlinearSoil: true}

- case: ZD in design class 3
  facts:
    - Given: {kind: ground, values: {settlement: 40, permanentSettlement: 40, allowedSettlement: 40}}
  given: {shallow: true, tall: false, DTSn: 3, declaredClass: 4}
  derives: {nonlinearSoil: false}
