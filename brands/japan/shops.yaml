# Japanese shops, malls and marketplaces.
# The format is described in docs/brands.md.

- id: mercari
  name: メルカリ
  name_en: Mercari
  category: shop
  group: mercari
  site: https://jp.mercari.com
  services: [メルペイ, merpay, メルカード, メルコイン, メルカリShops]
  domains: [mercari.com, merpay.com, mercari-shops.com]

- id: rakuten
  name: 楽天
  name_en: Rakuten
  category: shop
  group: rakuten
  site: https://www.rakuten.co.jp
  names: [楽天市場, 楽天グループ, Rakuten Ichiba, らくてん]
  services: [楽天会員, 楽天ID, 楽天ポイント, 楽天ブックス, 楽天Kobo, 楽天PointClub, 楽天ウェブ検索, 楽天チケット,
    楽天TV, 楽天ビューティ, 楽天GORA]
  domains: [rakuten.co.jp, rakuten.com, rakuten.ne.jp, r10s.jp]

- id: aeon
  name: イオン
  name_en: AEON
  category: shop
  group: aeon
  site: https://www.aeon.com
  names: [イオングループ, イオンリテール, イオンモール]
  services: [iAEON, アイイオン, WAON, WAON POINT, イオンネットスーパー, イオンスタイルオンライン]
  everyday: [イオン, AEON]
  domains: [aeon.com, aeon.info, aeonretail.jp, waon.net, smartwaon.com, waonpoint.jp, aeonmall.com, aeon.jp]

- id: yodobashi
  name: ヨドバシカメラ
  name_en: Yodobashi Camera
  category: shop
  site: https://www.yodobashi.com
  names: [ヨドバシ, Yodobashi]
  services: [ヨドバシ・ドット・コム, ヨドバシ.com, ゴールドポイントカード]
  domains: [yodobashi.com, goldpoint.co.jp]

- id: biccamera
  name: ビックカメラ
  name_en: Bic Camera
  category: shop
  group: bic
  site: https://www.biccamera.com
  services: [ビックカメラ.com]
  domains: [biccamera.com, biccamera.co.jp]

- id: familymart
  name: ファミリーマート
  name_en: FamilyMart
  category: shop
  site: https://www.family.co.jp
  names: [ファミマ]
  services: [ファミペイ, FamiPay]
  domains: [family.co.jp, famidigi.jp]

- id: mitsukoshi-isetan
  name: 三越伊勢丹
  name_en: Isetan Mitsukoshi
  category: shop
  group: mitsukoshi-isetan
  site: https://www.mistore.jp
  services: [三越伊勢丹オンラインストア]
  everyday: [三越, 伊勢丹, ISETAN, MITSUKOSHI]
  domains: [mistore.jp]
