# Word lists for the signals of `mailguard inspect`, in lower case. scoring.yaml gives their points.

# Endings whose registry checks who the holder is.
vetted_tlds: [
  co.jp, go.jp, lg.jp, ac.jp, ed.jp, or.jp, ad.jp, gov, mil, edu, int, bank, insurance, gov.uk, ac.uk, nhs.uk, gov.au,
  edu.au, gc.ca, gouv.fr, govt.nz, go.kr, gov.sg, gov.tw,
  ]
japanese_tlds: [jp]
# Free or very cheap endings, on which phishing is out of all proportion to honest use.
abused_tlds: [
  top, xyz, cn, icu, cyou, cfd, sbs, bond, buzz, shop, vip, club, online, site, website, space, store, live, life, fun,
  click, link, work, rest, monster, quest, lol, mom, cam, bar, support, help, win, bid, loan, men, stream, download,
  xin, wang, ren, ink, cc, pw, su, ws, tk, ml, ga, cf, gq, zip, mov,
  ]

# Where the site's address is registered. In Sakurai's sample Japan hosted 40 honest sites and 2 phishing ones.
# `common` are the homes of the big clouds and CDNs, which serve both kinds.
home_countries: [JP]
common_countries: [US, CA, IE, GB, DE, FR, AU, EU]

# Shared hosts that carry writing, and on which a fake login is hard to build.
blog_hosts: [
  blogspot.com, blogspot.jp, tumblr.com, wordpress.com, livejournal.com, medium.com, substack.com, hatenablog.com,
  hatenablog.jp, hateblo.jp, hatenadiary.com, hatenadiary.jp, livedoor.blog, blog.jp, doorblog.jp, blog.fc2.com,
  seesaa.net, exblog.jp, jugem.jp, cocolog-nifty.com, ss-blog.jp, readthedocs.io,
  ]

# Looked for anywhere in the URL.
lures: [
  login, log-in, logon, signin, sign-in, sign_in, signon, verif, validat, confirm, secure, account, update, password,
  webscr, billing, recover, unlock, suspend, authent, wallet, webmail, banking, customer, session, /auth/, redirect, invoice,
  ]

# Folders that hold a site's own code and uploads. A page there is usually a kit on a site that was broken into.
system_folders: [
  wp-admin, wp-includes, wp-content, .well-known, cgi-bin, admin, administrator, includes, components, modules,
  plugins, templates, themes, vendor, libraries, css, js, fonts, img, images, tmp, cache, logs,
  ]

# Companies' domain labels that are also ordinary words, and so borrow nothing.
ordinary_labels: [
  academy, action, ally, apollo, asahi, backpack, bahn, bank, bell, blizzard, blur, booking, canada, card, carnival,
  cash, chain, circle, coin, columbia, compound, cosmos, costa, courts, crypto, curve, customs, daiwa, delta, digital,
  dirk, discover, dish, dream, energia, ether, express, family, farmers, fetch, finn, flare, free, frontier, gala,
  gall, gate, gemini, home, hotels, iceland, indeed, inter, king, ledger, line, live, login, macro, mail, mantle,
  match, matsui, medium, meta, metro, mobile, music, name, national, near, nectar, neon, nest, news, next, octopus,
  office, online, ontario, orange, original, outback, plus, poco, police, politie, post, posta, poste, praxis, pump,
  rainbow, regions, register, registro, revenue, ricardo, ring, safe, sakura, salute, sandbox, saude, scalable,
  search, service, shop, signal, simply, slack, sling, square, standard, steam, store, suomi, sushi, target, three,
  token, total, travel, treasury, trip, uber, united, virgin, visa, weather, weber, wise, world, zoom,
  ]

# A field with one of these on it asks for a secret.
secrets: [
  パスワード, 暗証番号, カード番号, セキュリティコード, セキュリティーコード, 認証コード, 確認コード, 確認番号, ワンタイム, 合言葉, 乱数表, 秘密の質問,
  リカバリーフレーズ, シードフレーズ, ギフト券番号, プリペイド番号,
  password, passwd, passcode, pin, card number, cardnumber, cvv, cvc, security code, verification code, one-time code,
  recovery phrase, seed phrase, private key, social security number, passwort, mot de passe, contraseña, senha, 密码,
  ]
personal_data: [
  ログインid, ユーザーid, ユーザid, 会員id, お客様番号, お客さま番号, 契約者番号, 口座番号, 店番号, クレジットカード, 有効期限, カード名義, 生年月日,
  マイナンバー, 個人番号, 運転免許証, 本人確認,
  user id, username, account number, credit card, expiry date, expiration date, cardholder, date of birth,
  billing address, maiden name,
  ]
