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
  domains: [sbisec.co.jp, sbigroup.co.jp]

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
  domains: [daiwa.jp, daiwa.co.jp, daiwa-grp.jp]

- id: monex
  name: マネックス証券
  name_en: Monex
  category: broker
  site: https://www.monex.co.jp
  names: [マネックス]
  domains: [monex.co.jp, monexgroup.jp]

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

- id: smbc-nikko
  name: SMBC日興証券
  name_en: SMBC Nikko Securities
  category: broker
  group: smbc
  site: https://www.smbcnikko.co.jp
  names: [日興証券, SMBC日興, 日興コーディアル証券]
  services: [日興イージートレード, 日興フロッギー]
  domains: [smbcnikko.co.jp]

- id: mizuho-sec
  name: みずほ証券
  name_en: Mizuho Securities
  category: broker
  group: mizuho
  site: https://www.mizuho-sc.com
  services: [みずほ証券ネット倶楽部]
  domains: [mizuho-sc.com]

- id: mumss
  name: 三菱UFJモルガン・スタンレー証券
  name_en: Mitsubishi UFJ Morgan Stanley Securities
  category: broker
  group: mufg
  site: https://www.sc.mufg.jp
  domains: [sc.mufg.jp, mufg.jp]

- id: mufg-esmart
  name: 三菱UFJ eスマート証券
  name_en: Mitsubishi UFJ eSmart Securities
  category: broker
  group: mufg
  names: [auカブコム証券, カブドットコム証券, eスマート証券, カブコム]
  domains: [kabu.com, kabu.co.jp]

- id: gmo-click
  name: GMOクリック証券
  name_en: GMO CLICK Securities
  category: broker
  group: gmo
  site: https://www.click-sec.com
  names: [クリック証券]
  domains: [click-sec.com]

- id: gmo-gaika
  name: GMO外貨
  name_en: GMO Gaika
  category: broker
  group: gmo
  site: https://www.gaikaex.com
  names: [外貨ex byGMO]
  services: [外貨ex]
  domains: [gaikaex.com, gaikaex.net]

- id: gaitame
  name: 外為どっとコム
  name_en: Gaitame.com
  category: broker
  site: https://www.gaitame.com
  services: [外貨ネクストネオ]
  domains: [gaitame.com]

- id: naito-sec
  name: 内藤証券
  name_en: Naito Securities
  category: broker
  site: https://www.naito-sec.co.jp
  domains: [naito-sec.co.jp]

- id: okasan-sec
  name: 岡三証券
  name_en: Okasan Securities
  category: broker
  site: https://www.okasan.co.jp
  services: [岡三オンライン]
  domains: [okasan.co.jp, okasan-online.co.jp]

- id: iwai-cosmo
  name: 岩井コスモ証券
  name_en: IwaiCosmo Securities
  category: broker
  site: https://www.iwaicosmo.co.jp
  domains: [iwaicosmo.co.jp, iwaicosmo.net]

- id: tokai-tokyo-sec
  name: 東海東京証券
  name_en: Tokai Tokyo Securities
  category: broker
  site: https://www.tokaitokyo.co.jp
  domains: [tokaitokyo.co.jp]

- id: ffg-sec
  name: FFG証券
  name_en: FFG Securities
  category: broker
  group: ffg
  site: https://www.ffg-sec.co.jp
  domains: [ffg-sec.co.jp]

- id: kyushu-fg-sec
  name: 九州FG証券
  name_en: Kyushu FG Securities
  category: broker
  group: kyushu-fg
  site: https://www.kyushu-fg-sec.co.jp
  domains: [kyushu-fg-sec.co.jp]

- id: invast
  name: インヴァスト証券
  name_en: Invast Securities
  category: broker
  site: https://www.invast.jp
  services: [トライオートFX]
  domains: [invast.jp]

- id: wealthnavi
  name: ウェルスナビ
  name_en: WealthNavi
  category: broker
  group: mufg
  site: https://www.wealthnavi.com
  domains: [wealthnavi.com]

- id: paypay-sec
  name: PayPay証券
  name_en: PayPay Securities
  category: broker
  group: ly
  site: https://www.paypay-sec.co.jp
  domains: [paypay-sec.co.jp]

- id: daiwa-connect
  name: 大和コネクト証券
  name_en: Daiwa Connect Securities
  category: broker
  group: daiwa
  site: https://www.connect-sec.co.jp
  domains: [connect-sec.co.jp]

- id: sbi-neotrade
  name: SBIネオトレード証券
  name_en: SBI Neotrade Securities
  category: broker
  group: sbi
  site: https://www.sbineotrade.jp
  domains: [sbineotrade.jp]

- id: sbi-fxtrade
  name: SBI FXトレード
  name_en: SBI FXTRADE
  category: broker
  group: sbi
  site: https://www.sbifxt.co.jp
  domains: [sbifxt.co.jp]

- id: dmm-sec
  name: DMM.com証券
  name_en: DMM.com Securities
  category: broker
  group: dmm
  site: https://fx.dmm.com
  services: [DMM FX, DMM株]
  domains: [securities.dmm.com, dmm.com]

- id: traders-sec
  name: トレイダーズ証券
  name_en: Traders Securities
  category: broker
  services: [みんなのFX, LIGHT FX]
  domains: [min-fx.jp, lightfx.jp]

- id: hirose-fx
  name: ヒロセ通商
  name_en: Hirose Tusyo
  category: broker
  services: [LION FX]
  domains: [hirose-fx.co.jp]

- id: marusan-sec
  name: 丸三証券
  name_en: Marusan Securities
  category: broker
  site: https://www.marusan-sec.co.jp
  domains: [marusan-sec.co.jp]

- id: aizawa-sec
  name: アイザワ証券
  name_en: Aizawa Securities
  category: broker
  site: https://www.aizawa.co.jp
  domains: [aizawa.co.jp]

- id: tachibana-sec
  name: 立花証券
  name_en: Tachibana Securities
  category: broker
  site: https://www.1ban.co.jp
  domains: [1ban.co.jp, e-shiten.jp]

- id: jpx
  name: 日本取引所グループ
  name_en: Japan Exchange Group
  category: broker
  site: https://www.jpx.co.jp
  everyday: [東京証券取引所, JPX]
  domains: [jpx.co.jp]

- id: jsda
  name: 日本証券業協会
  name_en: Japan Securities Dealers Association
  category: broker
  site: https://www.jsda.or.jp
  domains: [jsda.or.jp]
