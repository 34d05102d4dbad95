# Japanese parcel and postal carriers.
# The format is described in docs/brands.md.

- id: yamato
  name: ヤマト運輸
  name_en: Yamato Transport
  category: carrier
  site: https://www.kuronekoyamato.co.jp
  names: [クロネコヤマト, ヤマトホールディングス, Kuroneko Yamato]
  services: [クロネコメンバーズ, ヤマトビジネスメンバーズ]
  everyday: [ヤマト, クロネコ, Yamato, 宅急便]
  domains: [kuronekoyamato.co.jp, yamato-hd.co.jp]

- id: sagawa
  name: 佐川急便
  name_en: Sagawa Express
  category: carrier
  site: https://www.sagawa-exp.co.jp
  names: [SGホールディングス]
  services: [飛脚宅配便, 佐川スマートクラブ]
  everyday: [佐川, SAGAWA]
  domains: [sagawa-exp.co.jp, sg-hldgs.co.jp]

- id: japan-post
  name: 日本郵便
  name_en: Japan Post
  category: carrier
  group: japan-post
  site: https://www.post.japanpost.jp
  names: [日本郵政, 日本郵政グループ, JP POST]
  services: [ゆうパック, ゆうびんID, ゆうID, e転居, クリックポスト, 郵便局のネットショップ]
  everyday: [郵便局]
  domains: [post.japanpost.jp, japanpost.jp, clickpost.jp]
