# The larger shinkin banks. shinkin.co.jp and shinkin-ib.jp are the shinkin banks' joint hosts.
# The format is described in docs/brands.md.

- id: tokyo-higashi-shinkin
  name: 東京東信用金庫
  name_en: Tokyo Higashi Shinkin Bank
  category: bank
  site: https://www.higashin.co.jp
  names: [ひがしん]
  domains: [higashin.co.jp, shinkin-ib.jp]

- id: kyoto-chuo-shinkin
  name: 京都中央信用金庫
  name_en: Kyoto Chuo Shinkin Bank
  category: bank
  site: https://www.chushin.co.jp
  names: [京都中信]
  domains: [chushin.co.jp]

- id: kyoto-shinkin
  name: 京都信用金庫
  name_en: Kyoto Shinkin Bank
  category: bank
  site: https://www.kyoto-shinkin.co.jp
  domains: [kyoto-shinkin.co.jp]

- id: johnan-shinkin
  name: 城南信用金庫
  name_en: Johnan Shinkin Bank
  category: bank
  site: https://www.jsbank.co.jp
  domains: [jsbank.co.jp]

- id: johoku-shinkin
  name: 城北信用金庫
  name_en: Johoku Shinkin Bank
  category: bank
  site: https://www.johokubank.jp
  domains: [johokubank.jp, shinkin-ib.jp]

- id: tama-shinkin
  name: 多摩信用金庫
  name_en: Tama Shinkin Bank
  category: bank
  site: https://www.tamashin.jp
  names: [たましん]
  domains: [tamashin.jp]

- id: asahi-shinkin
  name: 朝日信用金庫
  name_en: Asahi Shinkin Bank
  category: bank
  site: https://www.asahi-shinkin.co.jp
  domains: [asahi-shinkin.co.jp, shinkin-ib.jp]

- id: seibu-shinkin
  name: 西武信用金庫
  name_en: Seibu Shinkin Bank
  category: bank
  site: https://www.shinkin.co.jp/seibu/
  domains: [shinkin.co.jp, shinkin-ib.jp]

- id: shiba-shinkin
  name: 芝信用金庫
  name_en: Shiba Shinkin Bank
  category: bank
  site: https://www.shibashin.jp
  domains: [shibashin.jp, shinkin-ib.jp]

- id: sawayaka-shinkin
  name: さわやか信用金庫
  name_en: Sawayaka Shinkin Bank
  category: bank
  site: https://www.sawayaka-shinkin.co.jp
  domains: [sawayaka-shinkin.co.jp, shinkin-ib.jp]

- id: sugamo-shinkin
  name: 巣鴨信用金庫
  name_en: Sugamo Shinkin Bank
  category: bank
  site: https://www.sugamo.co.jp
  domains: [sugamo.co.jp, shinkin-ib.jp]

- id: saitamaken-shinkin
  name: 埼玉縣信用金庫
  name_en: Saitamaken Shinkin Bank
  category: bank
  site: https://www.saishin.co.jp
  names: [埼玉県信用金庫]
  domains: [saishin.co.jp, shinkin-ib.jp]

- id: yokohama-shinkin
  name: 横浜信用金庫
  name_en: Yokohama Shinkin Bank
  category: bank
  site: https://www.yokoshin.co.jp
  domains: [yokoshin.co.jp, shinkin-ib.jp]

- id: kawasaki-shinkin
  name: 川崎信用金庫
  name_en: Kawasaki Shinkin Bank
  category: bank
  site: https://www.kawashin.co.jp
  domains: [kawashin.co.jp, shinkin-ib.jp]

- id: okazaki-shinkin
  name: 岡崎信用金庫
  name_en: Okazaki Shinkin Bank
  category: bank
  site: https://www.okashin.co.jp
  domains: [okashin.co.jp]

- id: gifu-shinkin
  name: 岐阜信用金庫
  name_en: Gifu Shinkin Bank
  category: bank
  site: https://www.gifushin.co.jp
  domains: [gifushin.co.jp, shinkin-ib.jp]

- id: hekikai-shinkin
  name: 碧海信用金庫
  name_en: Hekikai Shinkin Bank
  category: bank
  site: https://www.hekishin.jp
  domains: [hekishin.jp, shinkin-ib.jp]

- id: hamamatsu-iwata-shinkin
  name: 浜松いわた信用金庫
  name_en: Hamamatsu Iwata Shinkin Bank
  category: bank
  names: [浜松磐田信用金庫]
  domains: [hamamatsu-iwata.jp, shinkin-ib.jp]

- id: osaka-shinkin
  name: 大阪信用金庫
  name_en: Osaka Shinkin Bank
  category: bank
  site: https://www.osaka-shinkin.co.jp
  domains: [osaka-shinkin.co.jp, shinkin-ib.jp]

- id: osaka-city-shinkin
  name: 大阪シティ信用金庫
  name_en: Osaka City Shinkin Bank
  category: bank
  site: https://www.osaka-city-shinkin.co.jp
  domains: [osaka-city-shinkin.co.jp, shinkin-ib.jp]

- id: amagasaki-shinkin
  name: 尼崎信用金庫
  name_en: Amagasaki Shinkin Bank
  category: bank
  site: https://www.amashin.co.jp
  domains: [amashin.co.jp, shinkin-ib.jp]

- id: hiroshima-shinkin
  name: 広島信用金庫
  name_en: Hiroshima Shinkin Bank
  category: bank
  site: https://www.hiroshin.co.jp
  domains: [hiroshin.co.jp, shinkin-ib.jp]

- id: hokkaido-shinkin
  name: 北海道信用金庫
  name_en: Hokkaido Shinkin Bank
  category: bank
  site: https://www.shinkin.co.jp/hokkaido/
  domains: [shinkin.co.jp, shinkin-ib.jp]
