"""Draw the words that any site shows, so that `mailguard learn` never takes one for a company's design.

    python scripts/build_common_words.py

Needs the Debian packages fonts-liberation, fonts-dejavu-core and fonts-noto-cjk.
"""

import subprocess
from string import ascii_letters, digits

from PIL import Image, ImageDraw, ImageFont

from mailguard.sites.look.shipped import COMMON_WORDS, WORD_CELL

_LATIN_FONTS = ("Liberation Sans", "Liberation Sans:bold", "Liberation Serif", "DejaVu Sans", "Noto Sans CJK JP:bold")
_JAPANESE_FONTS = ("Noto Sans CJK JP", "Noto Sans CJK JP:bold")
# Each is drawn as written and in lower case.
_ENGLISH = """
Log in|Log In|Login|LOGIN|LOG IN|Sign in|Sign In|SIGN IN|Sign up|Sign Up|Sign|Log|Email|E-mail|Email address|Address
Password|password?|Forgot|Forgot password?|Forgotten|Forgotten password?|Forgot your password?|Username|User ID|Phone
Number|Phone number|Email or phone|Mobile|Name|Account|account?|Your account|Create|Create account|Create an account
New|Next|Back|Continue|Submit|Cancel|Confirm|Verify|Enter|Enter your|Enter password|Remember me|Register|Join|Now|Start
Get started|Get Started|Started|Get|Search|Home|Menu|Help|Support|Contact|Contact us|About|Privacy|Policy|Privacy Policy
Terms|Terms of use|Cookies|Cookie|Accept|Accept all|Accept All|Reject|Decline|Manage|Settings|Security|Center|Centre
Service|Services|Customer|Business|Products|Shop|Store|Cart|News|Download|Learn|Learn more|More|Welcome|Welcome to
English|Language|Options|Information|Page|Site|Website|Online|Free|All|The|And|For|You|Your|With|This|That|From|Have
Has|Been|Are|Our|Use|Not|Can|Will|How|What|Need|Please|Click|Here|See|Access|To|In|On|Of|Or|We|By|Is|Us|Up|An|It|At
"""
_JAPANESE = """
ログイン|ログオン|サインイン|ログアウト|パスワード|ログインID|ユーザーID|メールアドレス|電話番号|暗証番号|新規登録|会員登録|新規会員登録|次へ|戻る|送信
確認|登録|検索|ホーム|トップ|メニュー|ヘルプ|お知らせ|お問い合わせ|よくあるご質問|利用規約|プライバシーポリシー|会社概要|サイトマップ|マイページ|アカウント
パスワードを忘れた方|パスワードをお忘れの方|はこちら|こちら|詳しくはこちら|必須|同意する|キャンセル|閉じる|サービス|サポート|キャンペーン|カート|個人のお客さま
法人のお客さま|株式会社|入力してください|ください
"""
_SYMBOLS = "○|●|□|■|×|＋|≡|＜|＞|∨|∧|→|←|↓|▼|▲|▶|✓|★|☆|♡|？|！|ⓘ|©|◎|…"


def _words(text: str) -> list[str]:
    return [word for line in text.split("\n") for word in line.split("|") if word]


def _font(pattern: str) -> ImageFont.FreeTypeFont:
    path = subprocess.run(["fc-match", "-f", "%{file}", pattern], capture_output=True, text=True, check=True).stdout
    return ImageFont.truetype(path, 16)


def main() -> None:
    english = sorted({form for word in _words(_ENGLISH) for form in (word, word.lower())} | set(ascii_letters + digits))
    drawings = [(word, font) for font in map(_font, _LATIN_FONTS) for word in english]
    drawings += [(word, font) for font in map(_font, _JAPANESE_FONTS) for word in _words(_JAPANESE) + _words(_SYMBOLS)]
    width, height = WORD_CELL
    sheet = Image.new("L", (width, height * len(drawings)), 255)
    pen = ImageDraw.Draw(sheet)
    for row, (word, font) in enumerate(drawings):
        pen.text((4, row * height + height // 2), word, font=font, fill=0, anchor="lm")
    sheet.quantize(8).save(COMMON_WORDS, optimize=True)
    print(f"{len(drawings):,} drawings")


if __name__ == "__main__":
    main()
