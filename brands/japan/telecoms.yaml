# Japanese mobile carriers and internet providers.
# The format is described in docs/brands.md.

- id: docomo
  name: NTTドコモ
  name_en: NTT docomo
  category: telecom
  group: ntt
  site: https://www.docomo.ne.jp
  names: [ドコモ, docomo]
  services: [dアカウント, dカード, dポイント, dポイントクラブ, d払い, My docomo, ahamo, irumo, ドコモ光, dショッピング,
    dアニメストア, Lemino]
  domains: [docomo.ne.jp, nttdocomo.co.jp, dpoint.jp, ahamo.com]

- id: au
  name: au
  category: telecom
  group: kddi
  site: https://www.au.com
  names: [KDDI, エーユー]
  services: [au ID, au PAY, au PAY カード, au PAY マーケット, My au, auかんたん決済, auひかり, auでんき, au WALLET,
    Pontaパス, auスマートパス, UQ mobile, UQモバイル, povo]
  everyday: [au]
  domains: [au.com, kddi.com, auone.jp, kddi-fs.com, wowma.jp, uqwimax.jp, povo.jp]

- id: softbank
  name: ソフトバンク
  name_en: SoftBank
  category: telecom
  group: softbank
  site: https://www.softbank.jp
  names: [ソフトバンクモバイル]
  services: [My SoftBank, SoftBank光, ソフトバンク光, SoftBank Air, ソフトバンクまとめて支払い, LINEMO, Yahoo! BB]
  domains: [softbank.jp, linemo.jp, softbank.co.jp]

- id: ntt-east
  name: NTT東日本
  name_en: NTT East
  category: telecom
  group: ntt
  site: https://www.ntt-east.co.jp
  names: [東日本電信電話]
  services: [フレッツ, フレッツ光, FLET'S]
  everyday: [NTT]
  domains: [ntt-east.co.jp, flets.com]

- id: biglobe
  name: BIGLOBE
  category: telecom
  site: https://www.biglobe.ne.jp
  names: [ビッグローブ]
  services: [BIGLOBEメール, BIGLOBEモバイル]
  domains: [biglobe.ne.jp]

- id: plala
  name: ぷらら
  name_en: Plala
  category: telecom
  group: ntt
  site: https://www.plala.or.jp
  names: [NTTぷらら]
  domains: [plala.or.jp]
