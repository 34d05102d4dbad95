# Japanese securities and foreign-exchange brokers.
# The format is described in docs/brands.md.

- id: sbi-sec
  name: SBI証券
  name_en: SBI Securities
  category: broker
  group: sbi
  site: https://www.sbisec.co.jp
  names: [SBI證券, エスビーアイ証券]
  everyday: [SBI]
  domains: [sbisec.co.jp]

- id: rakuten-sec
  name: 楽天証券
  name_en: Rakuten Securities
  category: broker
  group: rakuten
  site: https://www.rakuten-sec.co.jp
  names: [楽天證券]
  services: [iSPEED, マーケットスピード]
  domains: [rakuten-sec.co.jp, rakuten-sec.net]

- id: daiwa-sec
  name: 大和証券
  name_en: Daiwa Securities
  category: broker
  group: daiwa
  site: https://www.daiwa.jp
  names: [大和證券, 大和証券グループ]
  services: [ダイワのオンライントレード]
  domains: [daiwa.jp, daiwa.co.jp]

- id: monex
  name: マネックス証券
  name_en: Monex
  category: broker
  site: https://www.monex.co.jp
  names: [マネックス]
  domains: [monex.co.jp]

- id: matsui-sec
  name: 松井証券
  name_en: Matsui Securities
  category: broker
  site: https://www.matsui.co.jp
  names: [松井證券]
  domains: [matsui.co.jp]

- id: nomura-sec
  name: 野村證券
  name_en: Nomura Securities
  category: broker
  group: nomura
  site: https://www.nomura.co.jp
  names: [野村証券, 野村ホールディングス, Nomura Holdings]
  everyday: [NOMURA]
  domains: [nomura.co.jp, nomura.com, nomuraholdings.com]
