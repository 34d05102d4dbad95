# Japanese card issuers.
# The format is described in docs/brands.md.

- id: smbc-card
  name: 三井住友カード
  name_en: Sumitomo Mitsui Card
  category: card
  group: smbc
  site: https://www.smbc-card.com
  names: [SMBC CARD, SMBCカード, 三井住友VISAカード, 三井住友, SMBC, Sumitomo Mitsui Card Company]
  services: [Vpass, Vパス, ブイパス, Vpassアプリ, Amazon Mastercard, マイ・ペイすリボ]
  domains: [smbc-card.com, vpass.ne.jp, smbcgroup-point.jp]

- id: jcb
  name: JCB
  category: card
  site: https://www.jcb.co.jp
  names: [JCBカード, JCB CARD, ジェーシービー]
  services: [MyJCB, マイJCB, Oki Dokiポイント, Oki Dokiランド, J/Secure]
  domains: [jcb.co.jp, jcb.jp, global.jcb, okidokiland.com, jcb.com]

- id: aeon-card
  name: イオンカード
  name_en: AEON Card
  category: card
  group: aeon
  site: https://www.aeon.co.jp
  names: [イオンクレジットサービス, イオンフィナンシャルサービス, AEON Credit Service, AEON Financial Service,
    イオンクレジット, イオンマークのカード]
  services: [暮らしのマネーサイト, イオンウォレット, AEON Pay, イオンペイ, イオンスクエアメンバー]
  everyday: [イオン, AEON]
  domains: [aeon.co.jp, aeonfinancial.co.jp]

- id: saison
  name: セゾンカード
  name_en: Saison Card
  category: card
  group: saison
  site: https://www.saisoncard.co.jp
  names: [クレディセゾン, Credit Saison]
  services: [Netアンサー, セゾンNetアンサー, セゾンPortal, 永久不滅ポイント, セゾン・アメリカン・エキスプレス,
    STOREE SAISON]
  everyday: [セゾン, SAISON]
  domains: [saisoncard.co.jp, saisonid.com]

- id: uc-card
  name: UCカード
  name_en: UC Card
  category: card
  group: saison
  site: https://www2.uccard.co.jp
  names: [ユーシーカード]
  services: [アットユーネット]
  domains: [uccard.co.jp]

- id: epos
  name: エポスカード
  name_en: EPOS Card
  category: card
  group: marui
  site: https://www.eposcard.co.jp
  services: [エポスNet, EPOS Net, エポスポイント, エポスアプリ]
  everyday: [エポス, EPOS]
  domains: [eposcard.co.jp]

- id: mufg-nicos
  name: 三菱UFJニコス
  name_en: Mitsubishi UFJ NICOS
  category: card
  group: mufg
  site: https://www.cr.mufg.jp
  names: [三菱UFJカード, MUFGカード, MUFG CARD, NICOSカード, ニコスカード, DCカード, NICOS, 三菱UFJ, MUFG]
  services: [Net Branch, DC Webサービス, My Digital Connect]
  everyday: [ニコス]
  domains: [cr.mufg.jp, mufg.jp, mufgcard.com, dccard.co.jp]

- id: rakuten-card
  name: 楽天カード
  name_en: Rakuten Card
  category: card
  group: rakuten
  site: https://www.rakuten-card.co.jp
  names: [楽天プレミアムカード, 楽天ゴールドカード]
  services: [楽天e-NAVI, Rakuten e-NAVI]
  domains: [rakuten-card.co.jp, rakuten.co.jp, rakuten.com]

- id: ts-cubic
  name: TS CUBIC CARD
  name_en: Toyota Finance
  category: card
  group: toyota
  names: [トヨタファイナンス, TS CUBIC, TS3カード, ティーエスキュービック, TSキュービック]
  services: [MY TS3, MY TS CUBIC, TOYOTA Wallet, レクサスカード]
  domains: [tscubic.com, toyota-finance.co.jp, toyota-wallet.com]

- id: orico
  name: オリコ
  name_en: Orico
  category: card
  site: https://www.orico.co.jp
  names: [オリコカード, Orico Card, オリエントコーポレーション, Orient Corporation]
  services: [eオリコ, オリコモール]
  domains: [orico.co.jp, oricomall.com]

- id: view-card
  name: ビューカード
  name_en: Viewcard
  category: card
  group: jr-east
  site: https://www.jreast.co.jp/card/
  names: [VIEWカード]
  services: [VIEW's NET, ビューズネット, ビュー・スイカカード]
  domains: [jreast.co.jp, viewcard.co.jp]

- id: micard
  name: エムアイカード
  name_en: MICARD
  category: card
  group: mitsukoshi-isetan
  site: https://www2.micard.co.jp
  names: [MIカード]
  services: [エムアイポイント]
  domains: [micard.co.jp]

- id: life-card
  name: ライフカード
  name_en: LIFE CARD
  category: card
  group: aiful
  site: https://www.lifecard.co.jp
  names: [LIFEカード]
  services: [LIFE-Web Desk]
  domains: [lifecard.co.jp]

- id: pocket-card
  name: ポケットカード
  name_en: Pocket Card
  category: card
  site: https://www.pocketcard.co.jp
  services: [P-oneカード, ファミマTカード, ZOZOCARD]
  domains: [pocketcard.co.jp]

- id: jaccs
  name: ジャックス
  name_en: JACCS
  category: card
  site: https://www.jaccs.co.jp
  names: [ジャックスカード, JACCSカード]
  services: [インターコムクラブ]
  domains: [jaccs.co.jp, jaccsmall.com]

- id: aplus
  name: アプラス
  name_en: APLUS
  category: card
  group: sbi
  site: https://www.aplus.co.jp
  names: [アプラスカード, APLUSカード]
  services: [NETstation*APLUS]
  everyday: [APLUS]
  domains: [aplus.co.jp]

- id: paypay-card
  name: PayPayカード
  name_en: PayPay Card
  category: card
  group: ly
  site: https://www.paypay-card.co.jp
  names: [ペイペイカード, ヤフーカード, Yahoo! JAPANカード, ワイジェイカード]
  domains: [paypay-card.co.jp, paypay.ne.jp]
