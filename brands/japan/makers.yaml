# Japanese makers that sell to the public and keep customer accounts.
# The format is described in docs/brands.md.

- id: yamaha
  name: ヤマハ
  name_en: YAMAHA
  category: product
  site: https://jp.yamaha.com
  names: [ヤマハ発動機, Yamaha Motor]
  services: [ヤマハミュージックメンバーズ]
  domains: [yamaha.com, yamaha-motor.co.jp, yamaha-motor.com, yamaha.co.jp]

- id: toyota
  name: トヨタ
  name_en: Toyota
  category: product
  group: toyota
  names: [トヨタ自動車]
  services: [TOYOTAアカウント, My TOYOTA, トヨタレンタカー]
  everyday: [トヨタ, Toyota]
  domains: [toyota.jp, toyota.co.jp, global.toyota, toyota.com, lexus.jp]

- id: panasonic
  name: パナソニック
  name_en: Panasonic
  category: product
  services: [CLUB Panasonic]
  domains: [panasonic.jp, panasonic.com, panasonic.co.jp]

- id: shiseido
  name: 資生堂
  name_en: Shiseido
  category: product
  site: https://www.shiseido.co.jp
  domains: [shiseido.co.jp, shiseido.com]

- id: fancl
  name: ファンケル
  name_en: FANCL
  category: product
  site: https://www.fancl.co.jp
  domains: [fancl.co.jp, fancl.jp]

- id: iris-ohyama
  name: アイリスオーヤマ
  name_en: Iris Ohyama
  category: product
  site: https://www.irisohyama.co.jp
  services: [アイリスプラザ]
  domains: [irisohyama.co.jp, irisplaza.co.jp]
