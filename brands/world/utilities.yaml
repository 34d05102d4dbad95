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

- id: southern-california-edison
  name: Southern California Edison
  category: utility
  domains: [sce.com]

- id: florida-power-light
  name: Florida Power & Light
  category: utility
  domains: [fpl.com]

- id: dominion-energy
  name: Dominion Energy
  category: utility
  domains: [dominionenergy.com]

- id: national-grid
  name: National Grid
  category: utility
  everyday: [National Grid]
  domains: [nationalgrid.com, nationalgrid.co.uk, nationalgridus.com]

- id: xcel-energy
  name: Xcel Energy
  category: utility
  domains: [xcelenergy.com]

- id: georgia-power
  name: Georgia Power
  category: utility
  domains: [georgiapower.com, southerncompany.com]

- id: eversource
  name: Eversource
  category: utility
  domains: [eversource.com]

- id: dte-energy
  name: DTE Energy
  category: utility
  domains: [dteenergy.com]

- id: hydro-one
  name: Hydro One
  category: utility
  domains: [hydroone.com]

- id: enbridge
  name: Enbridge
  category: utility
  domains: [enbridge.com, enbridgegas.com]

- id: sunoco
  name: Sunoco
  category: utility
  domains: [sunoco.com]

- id: ovo-energy
  name: OVO Energy
  category: utility
  domains: [ovoenergy.com]

- id: scottishpower
  name: ScottishPower
  category: utility
  domains: [scottishpower.co.uk]

- id: thames-water
  name: Thames Water
  category: utility
  domains: [thameswater.co.uk]

- id: electric-ireland
  name: Electric Ireland
  category: utility
  domains: [electricireland.ie]

- id: bord-gais-energy
  name: Bord Gáis Energy
  category: utility
  domains: [bordgaisenergy.ie]

- id: yello-strom
  name: Yello Strom
  category: utility
  domains: [yello.de]

- id: lichtblick
  name: LichtBlick
  category: utility
  everyday: [LichtBlick]
  domains: [lichtblick.de]

- id: wien-energie
  name: Wien Energie
  category: utility
  domains: [wienenergie.at]

- id: greenchoice
  name: Greenchoice
  category: utility
  domains: [greenchoice.nl]

- id: vitens
  name: Vitens
  category: utility
  domains: [vitens.nl]

- id: luminus
  name: Luminus
  category: utility
  everyday: [Luminus]
  domains: [luminus.be]

- id: fluvius
  name: Fluvius
  category: utility
  domains: [fluvius.be]

- id: enedis
  name: Enedis
  category: utility
  domains: [enedis.fr]

- id: grdf
  name: GRDF
  category: utility
  domains: [grdf.fr]

- id: moeve
  name: Moeve
  category: utility
  names: [Cepsa]
  everyday: [Moeve]
  domains: [moeve.es, moeveglobal.com, cepsa.es, cepsa.com]

- id: gruppo-hera
  name: Gruppo Hera
  category: utility
  domains: [gruppohera.it]

- id: a2a-energia
  name: A2A Energia
  category: utility
  domains: [a2a.it]

- id: fortum
  name: Fortum
  category: utility
  everyday: [Fortum]
  domains: [fortum.com, fortum.fi, fortum.se, fortum.no, fortum.pl]

- id: pgnig
  name: PGNiG
  category: utility
  group: orlen
  domains: [pgnig.pl]

- id: orlen
  name: Orlen
  category: utility
  group: orlen
  domains: [orlen.pl]

- id: tauron
  name: Tauron
  category: utility
  domains: [tauron.pl]

- id: copel
  name: Copel
  category: utility
  everyday: [Copel]
  domains: [copel.com]

- id: equatorial-energia
  name: Equatorial Energia
  category: utility
  domains: [equatorialenergia.com.br]

- id: energisa
  name: Energisa
  category: utility
  domains: [energisa.com.br]

- id: celesc
  name: Celesc
  category: utility
  domains: [celesc.com.br]

- id: copasa
  name: Copasa
  category: utility
  domains: [copasa.com.br]

- id: sanepar
  name: Sanepar
  category: utility
  domains: [sanepar.com.br]

- id: comgas
  name: Comgás
  category: utility
  domains: [comgas.com.br]

- id: postos-ipiranga
  name: Postos Ipiranga
  category: utility
  names: [Km de Vantagens]
  domains: [ipiranga.com.br, kmdevantagens.com.br]

- id: ypf
  name: YPF
  category: utility
  everyday: [YPF]
  domains: [ypf.com]

- id: edenor
  name: Edenor
  category: utility
  domains: [edenor.com]

- id: copec
  name: Copec
  category: utility
  domains: [copec.cl]

- id: agl-energy
  name: AGL Energy
  category: utility
  domains: [agl.com.au]

- id: energyaustralia
  name: EnergyAustralia
  category: utility
  everyday: [EnergyAustralia]
  domains: [energyaustralia.com.au]

- id: eskom
  name: Eskom
  category: utility
  domains: [eskom.co.za]
