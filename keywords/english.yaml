# English keywords. In pressure, prize, sign-in, action, click, footer and shipping, the start of a word is enough.
words:
  role: [the, of, at, by, for, from, and, your, my, com, net, org, www, co, jp, ne, uk, us, eu, inc, ltd, llc, corp, corporation,
    company, group, japan, global, international, official, support, service, services, customer, customers, client, care,
    team, help, helpdesk, desk, center, centre, department, dept, security, secure, account, accounts, billing, payment,
    payments, invoice, alert, alerts, notice, notification, notifications, notify, info, information, message, messages, mail,
    email, mailer, news, newsletter, newsletters, update, updates, no, not, do, reply, noreply, donotreply, auto, admin,
    system, online, app, web, id, store, shop, order, orders, confirm, confirmation, verification, verify, delivery,
    shipment, shipping, tracking, express, package, parcel, member, members, membership, subscription, renewal, reward,
    rewards, gift, gifts, card, cards, bank, banking, wallet, offer, offers, deals, promo, promotion, promotions, survey,
    winner, congratulations, surprise, thank, thanks, you, vip, exclusive, premium, points, loyalty, program, contact, hello,
    statement, foundation, network, labs, protocol, finance, exchange, airdrop, claims, compliance, legal, important,
    urgent, regards, sincerely, best, logo, office, partner, giveaway, bonus, protection, storage, cloud, renew, deal, sale, sales,
    distribution, logistics]
  # Addresses that a mail provider keeps for itself.
  reserved: [postmaster, mailer-daemon, abuse, hostmaster, webmaster, security, support, info, admin, billing, noreply, no-reply,
    no_reply]
  thanks-before: [thank you for using, thanks for using, thank you for choosing, thanks for choosing, thank you for shopping with,
    thank you for shopping at, thank you for banking with, welcome to, dear, dear valued, a message from, message from,
    a valued, a loyal, we at, here at]
  thanks-after: [support team, security team, customer service, customer support, account team, billing team]
  voucher: [gift card, gift cards, voucher, vouchers]
  impersonated: [phishing, scam, scams]
  from-before: [from, sent by, on behalf of]
  yours-before: [your, sign in to, log in to, login to]
  yours-after: [account, accounts, id, wallet, customer, customers, user, users, member, members, membership, subscription,
    gift card, voucher, rewards, reward, survey, shopper, airdrop, token, tokens, team, support, department, loyalty]
  legal-form: [inc, ", inc", ltd, ", ltd", llc, ", llc", "co.,", corp, corporation, limited, plc, n.a, ", n.a"]
  copyright-before: ["©", (c), copyright]
  copyright-after: [all rights reserved, ". all rights reserved", ", all rights reserved", "©"]
  shipping: [shipped via, shipped with, shipped by, sent via, carrier, tracking number, shipping method, delivered by]
  reply: ["re:", "fw:", "fwd:"]

  pressure: [verify your, confirm your identity, confirm your account, confirm your details, confirm your information,
    confirm your address, validate your, update your payment, update your billing, update your account, update your details,
    update your information, verification required, verification needed, action required, action needed, immediate action,
    urgent update, urgent action, been suspended, be suspended, account suspen, permanently suspended, temporarily suspended,
    is suspended, currently suspended, been locked, is locked, be locked, been blocked, be blocked, blocked your, been restricted,
    been limited, been disabled, be deactivated, be terminated, will be deleted, be frozen, is on hold, account on hold,
    unusual activity, unusual sign, suspicious activity, suspicious login, unauthorized access, unauthorised access,
    unauthorized activity, security alert, payment failed, payment declined, was declined, payment issue, unable to process,
    unable to validate, unable to renew, could not be delivered, unable to deliver, delivery failed, failed delivery,
    delivery attempt, customs fee, unpaid, final notice, final warning, has expired, have expired, is expired, recovery phrase,
    seed phrase, kyc, within 24 hours, within 48 hours, storage is full, reactivate, restore access]
  prize: [you have won, you ve won, you won, you have been selected, you ve been selected, you have been chosen,
    you ve been chosen, you are selected, you are our, your name came up, claim your, claim now, claim it, lucky winner,
    short survey, quick survey, airdrop, token allocation, eligible to claim, eligible for a refund, tax refund,
    available for withdrawal, your reward, free gift, connect your wallet, congratulations]
  # Common in genuine mail too: they only add to other signs.
  offer: [reward, gift, voucher, prize, winner, survey, loyalty, surprise, last chance, expir, parcel, package, delivery,
    shipment, subscription, membership, renew, invoice, payment, refund, wallet, token, your account, suspen, virus, verif]
  sign-in: [sign in, signin, sign on, log in, login, log on, verify, password, confirm your, update your, unlock, restore access]
  action: [confirm, update, claim, pay, activate, reactivate, renew, review, restore, secure, continue, proceed, redeem,
    reschedule, cancel, start survey, view document, validate]
  click: [click, get started]
  footer: [unsubscribe, opt out, privacy, terms, preferences, view in browser, view online, contact us, powered by]
