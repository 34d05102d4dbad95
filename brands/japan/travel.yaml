# Japanese railways, airlines, roads and booking sites.
# The format is described in docs/brands.md.

- id: etc-meisai
  name: ETC利用照会サービス
  name_en: ETC Usage Inquiry Service
  category: travel
  group: expressway
  site: https://www.etc-meisai.jp
  names: [ETC利用照会, ETC利用照会サービス事務局, ETCサービス]
  services: [ETCマイレージ, ETCマイレージサービス, ETC総合情報ポータルサイト]
  everyday: [ETC]
  domains: [etc-meisai.jp, smile-etc.jp, go-etc.jp]

- id: eki-net
  name: えきねっと
  name_en: Eki-net
  category: travel
  group: jr-east
  site: https://www.eki-net.com
  names: [エキネット, 駅ねっと]
  domains: [eki-net.com, jreast.co.jp]

- id: jr-east
  name: JR東日本
  name_en: JR East
  category: travel
  group: jr-east
  site: https://www.jreast.co.jp
  names: [東日本旅客鉄道, East Japan Railway]
  services: [モバイルSuica, Mobile Suica, JRE POINT, JRE MALL, My JR-EAST, JRE ID, JRE BANK, 大人の休日倶楽部]
  everyday: [Suica]
  domains: [jreast.co.jp, mobilesuica.com, jrepoint.jp]

- id: jr-west
  name: JR西日本
  name_en: JR West
  category: travel
  site: https://www.westjr.co.jp
  names: [西日本旅客鉄道, West Japan Railway]
  services: [Club J-WEST, WESTER, J-WESTカード, e5489, JRおでかけネット, モバイルICOCA]
  everyday: [ICOCA]
  domains: [westjr.co.jp, jr-odekake.net]

- id: jr-central
  name: JR東海
  name_en: JR Central
  category: travel
  names: [東海旅客鉄道, Central Japan Railway]
  services: [エクスプレス予約, スマートEX, EX予約]
  domains: [jr-central.co.jp, expy.jp, smart-ex.jp, jrtours.co.jp]

- id: ana
  name: ANA
  name_en: All Nippon Airways
  category: travel
  site: https://www.ana.co.jp
  names: [全日本空輸, 全日空]
  services: [ANAマイレージクラブ, ANA Mileage Club, ANAカード, ANA Pay, ANAマイル, ANA SKY コイン]
  everyday: [ANA]
  domains: [ana.co.jp, anahd.co.jp]

- id: jal
  name: JAL
  name_en: Japan Airlines
  category: travel
  site: https://www.jal.co.jp
  names: [日本航空]
  services: [JALマイレージバンク, JAL Mileage Bank, JALカード, JAL Pay, JALパック]
  domains: [jal.co.jp, jal.com]
