# Energy, water and fuel outside Japan. The format is described in docs/brands.md.

- id: shell
  name: Shell
  category: utility
  names: [Shell ClubSmart, Shell Energy]
  everyday: [Shell]
  domains: [shell.com, shell.de, shell.nl, shell.us, shell.co.uk, shell.ca, shell.at, shell.fr, shell.com.br]

- id: aral
  name: Aral
  category: utility
  names: [Aral Tankstelle]
  everyday: [Aral]
  domains: [aral.de]

- id: bp
  name: BP
  category: utility
  names: [BPme]
  everyday: [BP]
  domains: [bp.com]

- id: exxonmobil
  name: ExxonMobil
  category: utility
  names: [Exxon]
  everyday: [Esso]
  domains: [exxonmobil.com, exxon.com, esso.de, esso.nl, esso.ca, esso.co.uk]

- id: chevron
  name: Chevron
  category: utility
  everyday: [Chevron]
  domains: [chevron.com, chevronwithtechron.com]

- id: totalenergies
  name: TotalEnergies
  category: utility
  domains: [totalenergies.com, totalenergies.fr, totalenergies.de, totalenergies.be, totalenergies.nl,
    totalenergies.es]

- id: repsol
  name: Repsol
  category: utility
  domains: [repsol.es, repsol.com]

- id: circle-k
  name: Circle K
  category: utility
  domains: [circlek.com, circlek.se, circlek.no, circlek.dk]

- id: petro-canada
  name: Petro-Canada
  category: utility
  domains: [petro-canada.ca]

- id: petrobras
  name: Petrobras
  category: utility
  domains: [petrobras.com.br]

- id: eni
  name: Eni Plenitude
  category: utility
  everyday: [Eni]
  domains: [eni.com, eniplenitude.com]

- id: enel
  name: Enel
  category: utility
  names: [Enel Energia]
  domains: [enel.it, enel.com, enel.com.br]

- id: edf
  name: EDF
  category: utility
  names: [EDF Energy]
  everyday: [EDF]
  domains: [edf.fr, edfenergy.com]

- id: engie
  name: ENGIE
  category: utility
  domains: [engie.fr, engie.com, engie.be, engie.nl, engie.it]

- id: e-on
  name: E.ON
  category: utility
  names: [E.ON Energie, E.ON Next]
  everyday: [E.ON]
  domains: [eon.de, eon.com, eon.se, eonnext.com]

- id: vattenfall
  name: Vattenfall
  category: utility
  domains: [vattenfall.de, vattenfall.nl, vattenfall.se, vattenfall.com]

- id: enbw
  name: EnBW
  category: utility
  domains: [enbw.com]

- id: eneco
  name: Eneco
  category: utility
  domains: [eneco.nl, eneco.be]

- id: essent
  name: Essent
  category: utility
  domains: [essent.nl]

- id: iberdrola
  name: Iberdrola
  category: utility
  domains: [iberdrola.es, iberdrola.com]

- id: endesa
  name: Endesa
  category: utility
  domains: [endesa.com, endesaclientes.com]

- id: naturgy
  name: Naturgy
  category: utility
  domains: [naturgy.es, naturgy.com]

- id: edp
  name: EDP
  category: utility
  names: [EDP Comercial]
  everyday: [EDP]
  domains: [edp.pt, edp.com]

- id: british-gas
  name: British Gas
  category: utility
  domains: [britishgas.co.uk]

- id: octopus-energy
  name: Octopus Energy
  category: utility
  domains: [octopus.energy, octopusenergy.co.jp, octopusenergy.de, octopusenergy.com]

- id: pge
  name: Pacific Gas and Electric
  category: utility
  names: [PG&E]
  domains: [pge.com]

- id: duke-energy
  name: Duke Energy
  category: utility
  domains: [duke-energy.com]

- id: con-edison
  name: Con Edison
  category: utility
  domains: [coned.com]

- id: hydro-quebec
  name: Hydro-Québec
  category: utility
  domains: [hydroquebec.com]

- id: bc-hydro
  name: BC Hydro
  category: utility
  domains: [bchydro.com]

- id: cfe
  name: Comisión Federal de Electricidad
  category: utility
  everyday: [CFE]
  domains: [cfe.mx, cfe.gob.mx]

- id: cemig
  name: Cemig
  category: utility
  domains: [cemig.com.br]

- id: cpfl-energia
  name: CPFL Energia
  category: utility
  names: [CPFL]
  domains: [cpfl.com.br]

- id: neoenergia
  name: Neoenergia
  category: utility
  domains: [neoenergia.com]

- id: sabesp
  name: Sabesp
  category: utility
  domains: [sabesp.com.br]

- id: mvm-next
  name: MVM Next
  category: utility
  domains: [mvmnext.hu]

- id: origin-energy
  name: Origin Energy
  category: utility
  domains: [originenergy.com.au]

- id: omv
  name: OMV
  category: utility
  everyday: [OMV]
  domains: [omv.at, omv.com]

- id: galp
  name: Galp
  category: utility
  domains: [galp.com]

- id: texaco
  name: Texaco
  category: utility
  domains: [texaco.com]
