# Japanese public bodies and public services.
# The format is described in docs/brands.md.

- id: nta
  name: 国税庁
  name_en: National Tax Agency
  category: government
  site: https://www.nta.go.jp
  services: [e-Tax, イータックス, 国税電子申告・納税システム]
  everyday: [税務署, 国税局]
  domains: [nta.go.jp]

- id: soumu
  name: 総務省
  name_en: Ministry of Internal Affairs and Communications
  category: government
  site: https://www.soumu.go.jp
  names: [総務省統計局]
  services: [マイナポイント, マイナポイント事務局, 国勢調査, 国勢調査オンライン]
  domains: [soumu.go.jp, stat.go.jp, e-kokusei.go.jp, kokusei2025.go.jp, e-stat.go.jp]

- id: nenkin
  name: 日本年金機構
  name_en: Japan Pension Service
  category: government
  site: https://www.nenkin.go.jp
  services: [ねんきんネット, ねんきん定期便]
  everyday: [年金事務所]
  domains: [nenkin.go.jp]

- id: mhlw
  name: 厚生労働省
  name_en: "Ministry of Health, Labour and Welfare"
  category: government
  site: https://www.mhlw.go.jp
  names: [厚労省]
  services: [コロナワクチンナビ]
  everyday: [ハローワーク]
  domains: [mhlw.go.jp]

- id: digital-agency
  name: デジタル庁
  name_en: Digital Agency of Japan
  category: government
  site: https://www.digital.go.jp
  services: [マイナポータル, Mynaportal, GビズID, e-Gov, Visit Japan Web, 公金受取口座登録制度]
  domains: [digital.go.jp, myna.go.jp, gbiz-id.go.jp, e-gov.go.jp]

- id: j-lis
  name: 地方公共団体情報システム機構
  name_en: J-LIS
  category: government
  site: https://www.j-lis.go.jp
  services: [マイナンバーカード総合サイト, 公的個人認証サービス]
  domains: [j-lis.go.jp, kojinbango-card.go.jp, jpki.go.jp]

- id: eltax
  name: eLTAX
  category: government
  site: https://www.eltax.lta.go.jp
  names: [地方税共同機構, エルタックス]
  services: [地方税お支払サイト, 地方税ポータルシステム]
  domains: [eltax.lta.go.jp, lta.go.jp]

- id: npa
  name: 警察庁
  name_en: National Police Agency of Japan
  category: government
  site: https://www.npa.go.jp
  domains: [npa.go.jp]

- id: keishicho
  name: 警視庁
  name_en: Tokyo Metropolitan Police Department
  category: government
  site: https://www.keishicho.metro.tokyo.lg.jp
  domains: [keishicho.metro.tokyo.lg.jp, keishicho.metro.tokyo.jp]

- id: kensatsu
  name: 検察庁
  name_en: Public Prosecutors Office of Japan
  category: government
  site: https://www.kensatsu.go.jp
  names: [東京地方検察庁, 最高検察庁]
  domains: [kensatsu.go.jp]

- id: courts-japan
  name: 最高裁判所
  name_en: Courts in Japan
  category: government
  site: https://www.courts.go.jp
  everyday: [最高裁判所, 東京地方裁判所, 東京簡易裁判所]
  domains: [courts.go.jp]

- id: moj
  name: 法務省
  name_en: Ministry of Justice of Japan
  category: government
  site: https://www.moj.go.jp
  names: [出入国在留管理庁]
  everyday: [法務局]
  domains: [moj.go.jp]

- id: customs-japan
  name: 税関
  name_en: Japan Customs
  category: government
  site: https://www.customs.go.jp
  names: [東京税関, 横浜税関, 大阪税関, 名古屋税関]
  everyday: [税関]
  domains: [customs.go.jp]

- id: mof
  name: 財務省
  name_en: Ministry of Finance of Japan
  category: government
  site: https://www.mof.go.jp
  domains: [mof.go.jp]

- id: fsa
  name: 金融庁
  name_en: Financial Services Agency of Japan
  category: government
  site: https://www.fsa.go.jp
  domains: [fsa.go.jp]

- id: meti
  name: 経済産業省
  name_en: "Ministry of Economy, Trade and Industry"
  category: government
  site: https://www.meti.go.jp
  names: [経産省, 資源エネルギー庁, 中小企業庁]
  domains: [meti.go.jp]

- id: mlit
  name: 国土交通省
  name_en: "Ministry of Land, Infrastructure, Transport and Tourism"
  category: government
  site: https://www.mlit.go.jp
  names: [国交省]
  domains: [mlit.go.jp]

- id: mofa
  name: 外務省
  name_en: Ministry of Foreign Affairs of Japan
  category: government
  site: https://www.mofa.go.jp
  services: [たびレジ]
  domains: [mofa.go.jp]

- id: mext
  name: 文部科学省
  name_en: "Ministry of Education, Culture, Sports, Science and Technology"
  category: government
  site: https://www.mext.go.jp
  names: [文科省]
  domains: [mext.go.jp]

- id: cabinet-office
  name: 内閣府
  name_en: Cabinet Office of Japan
  category: government
  site: https://www.cao.go.jp
  names: [内閣官房, 首相官邸]
  domains: [cao.go.jp, cas.go.jp, kantei.go.jp, gov-online.go.jp]

- id: cfa
  name: こども家庭庁
  name_en: Children and Families Agency
  category: government
  site: https://www.cfa.go.jp
  domains: [cfa.go.jp]

- id: caa-japan
  name: 消費者庁
  name_en: Consumer Affairs Agency
  category: government
  site: https://www.caa.go.jp
  names: [国民生活センター]
  domains: [caa.go.jp, kokusen.go.jp]

- id: jma
  name: 気象庁
  name_en: Japan Meteorological Agency
  category: government
  site: https://www.jma.go.jp
  domains: [jma.go.jp]

- id: kyoukaikenpo
  name: 全国健康保険協会
  name_en: Japan Health Insurance Association
  category: government
  site: https://www.kyoukaikenpo.or.jp
  names: [協会けんぽ]
  domains: [kyoukaikenpo.or.jp]

- id: jasso
  name: 日本学生支援機構
  name_en: JASSO
  category: government
  site: https://www.jasso.go.jp
  services: [スカラネット]
  domains: [jasso.go.jp]

- id: tokyo-tax
  name: 東京都主税局
  name_en: Tokyo Bureau of Taxation
  category: government
  site: https://www.tax.metro.tokyo.lg.jp
  everyday: [都税事務所]
  domains: [tax.metro.tokyo.lg.jp, metro.tokyo.lg.jp]

- id: jrc
  name: 日本赤十字社
  name_en: Japanese Red Cross Society
  category: government
  site: https://www.jrc.or.jp
  services: [ラブラッド]
  domains: [jrc.or.jp, kenketsu.jp]

- id: antiphishing-japan
  name: フィッシング対策協議会
  name_en: Council of Anti-Phishing Japan
  site: https://www.antiphishing.jp/
  domains: [antiphishing.jp]
