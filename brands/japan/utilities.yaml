# Japanese electricity, gas and water suppliers.
# The format is described in docs/brands.md.

- id: tepco
  name: 東京電力
  name_en: TEPCO
  category: utility
  site: https://www.tepco.co.jp
  names: [東京電力エナジーパートナー, 東京電力ホールディングス, 東京電力パワーグリッド, Tokyo Electric Power]
  services: [くらしTEPCO, くらしTEPCO web, でんき家計簿]
  everyday: [東電]
  domains: [tepco.co.jp]

- id: tokyo-gas
  name: 東京ガス
  name_en: Tokyo Gas
  category: utility
  site: https://www.tokyo-gas.co.jp
  names: [東京瓦斯]
  services: [myTOKYOGAS]
  domains: [tokyo-gas.co.jp]

- id: kepco
  name: 関西電力
  name_en: Kansai Electric Power
  category: utility
  group: kepco
  services: [はぴeみる電, はぴeポイント]
  everyday: [関電]
  domains: [kepco.jp, kepco.co.jp]

- id: chuden
  name: 中部電力
  name_en: Chubu Electric Power
  category: utility
  site: https://www.chuden.co.jp
  names: [中部電力ミライズ]
  services: [カテエネ]
  domains: [chuden.co.jp, chuden.jp]

- id: hepco
  name: 北海道電力
  name_en: Hokkaido Electric Power
  category: utility
  site: https://www.hepco.co.jp
  names: [ほくでん]
  services: [ほくでんエネモール]
  domains: [hepco.co.jp]

- id: tohoku-epco
  name: 東北電力
  name_en: Tohoku Electric Power
  category: utility
  site: https://www.tohoku-epco.co.jp
  services: [よりそうeねっと]
  domains: [tohoku-epco.co.jp]

- id: rikuden
  name: 北陸電力
  name_en: Hokuriku Electric Power
  category: utility
  site: https://www.rikuden.co.jp
  services: [ほくリンク]
  domains: [rikuden.co.jp]

- id: energia
  name: 中国電力
  name_en: Chugoku Electric Power
  category: utility
  group: energia
  site: https://www.energia.co.jp
  services: [ぐっとずっと。クラブ]
  domains: [energia.co.jp, energia-support.com]

- id: yonden
  name: 四国電力
  name_en: Shikoku Electric Power
  category: utility
  group: yonden
  site: https://www.yonden.co.jp
  services: [よんでんコンシェルジュ]
  domains: [yonden.co.jp]

- id: kyuden
  name: 九州電力
  name_en: Kyushu Electric Power
  category: utility
  group: kyuden
  site: https://www.kyuden.co.jp
  services: [My九電, キレイライフプラス]
  everyday: [九電]
  domains: [kyuden.co.jp]

- id: okiden
  name: 沖縄電力
  name_en: Okinawa Electric Power
  category: utility
  site: https://www.okiden.co.jp
  names: [おきでん]
  domains: [okiden.co.jp]

- id: osaka-gas
  name: 大阪ガス
  name_en: Osaka Gas
  category: utility
  site: https://www.osakagas.co.jp
  names: [Daigasグループ]
  services: [マイ大阪ガス]
  domains: [osakagas.co.jp, daigasgroup.com]

- id: toho-gas
  name: 東邦ガス
  name_en: Toho Gas
  category: utility
  site: https://www.tohogas.co.jp
  services: [Club TOHOGAS]
  domains: [tohogas.co.jp]

- id: saibu-gas
  name: 西部ガス
  name_en: Saibu Gas
  category: utility
  site: https://www.saibugas.co.jp
  domains: [saibugas.co.jp]

- id: hokkaido-gas
  name: 北海道ガス
  name_en: Hokkaido Gas
  category: utility
  site: https://www.hokkaido-gas.co.jp
  names: [北ガス]
  domains: [hokkaido-gas.co.jp]

- id: keiyo-gas
  name: 京葉ガス
  name_en: Keiyo Gas
  category: utility
  site: https://www.keiyogas.co.jp
  domains: [keiyogas.co.jp]

- id: nichigas
  name: ニチガス
  name_en: Nicigas
  category: utility
  site: https://www.nichigas.co.jp
  names: [日本瓦斯]
  domains: [nichigas.co.jp]

- id: eneos
  name: ENEOS
  category: utility
  site: https://www.eneos.co.jp
  names: [エネオス]
  services: [ENEOSでんき, ENEOSカード]
  domains: [eneos.co.jp, eneos-power.co.jp]

- id: idemitsu
  name: 出光興産
  name_en: Idemitsu Kosan
  category: utility
  group: idemitsu
  site: https://www.idemitsu.com
  services: [apollostation]
  domains: [idemitsu.com]

- id: looop
  name: Looopでんき
  name_en: Looop Denki
  category: utility
  domains: [looop-denki.com, looop.co.jp]

- id: tokyo-waterworks
  name: 東京都水道局
  name_en: Tokyo Waterworks Bureau
  category: utility
  site: https://www.waterworks.metro.tokyo.lg.jp
  names: [東京水道局]
  services: [東京都水道局アプリ]
  domains: [waterworks.metro.tokyo.lg.jp, waterworks.metro.tokyo.jp]

- id: yokohama-waterworks
  name: 横浜市水道局
  name_en: Yokohama Waterworks Bureau
  category: utility
  site: https://www.city.yokohama.lg.jp
  domains: [city.yokohama.lg.jp]

- id: osaka-waterworks
  name: 大阪市水道局
  name_en: Osaka Waterworks Bureau
  category: utility
  site: https://www.city.osaka.lg.jp
  domains: [city.osaka.lg.jp]
