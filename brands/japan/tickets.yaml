# Japanese ticket agencies, cinemas and lotteries.
# The format is described in docs/brands.md.

- id: ticket-pia
  name: チケットぴあ
  name_en: Ticket Pia
  category: shop
  site: https://t.pia.jp
  everyday: [ぴあ]
  domains: [pia.jp, pia.co.jp]

- id: eplus
  name: イープラス
  name_en: eplus
  category: shop
  everyday: [eplus]
  domains: [eplus.jp, eplus.co.jp]

- id: lawson-ticket
  name: ローソンチケット
  name_en: Lawson Ticket
  category: shop
  group: lawson
  names: [ローチケ, ローソンエンタテインメント]
  domains: [l-tike.com, lawson.co.jp]

- id: toho-cinemas
  name: TOHOシネマズ
  name_en: TOHO Cinemas
  category: shop
  site: https://www.tohotheater.jp
  domains: [tohotheater.jp]

- id: aeon-cinema
  name: イオンシネマ
  name_en: AEON Cinema
  category: shop
  group: aeon
  site: https://www.aeoncinema.com
  domains: [aeoncinema.com]

- id: takarakuji
  name: 宝くじ公式サイト
  name_en: Japan Lottery
  category: shop
  site: https://www.takarakuji-official.jp
  services: [ジャンボ宝くじ]
  everyday: [宝くじ]
  domains: [takarakuji-official.jp]

- id: sports-kuji
  name: スポーツくじ
  name_en: Japan Sports Lottery
  category: shop
  site: https://www.toto-dream.com
  services: [Club toto]
  everyday: [スポーツくじ]
  domains: [toto-dream.com]

- id: jra
  name: JRA
  name_en: Japan Racing Association
  category: shop
  site: https://www.jra.go.jp
  names: [日本中央競馬会]
  services: [即PAT]
  domains: [jra.go.jp, jra.jp]
