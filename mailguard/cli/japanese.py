"""click's own messages in Japanese. It ships no translations, but passes each message through gettext's `_`."""

import click.core
import click.exceptions
import click.formatting
import click.types

_MESSAGES = {
    "Usage:": "使い方:",
    "Options": "オプション",
    "Commands": "コマンド",
    "Error: {message}": "エラー: {message}",
    "Try '{command} {option}' for help.": "詳しくは {command} {option} をご覧ください。",
    "Missing argument": "次の引数が必要です:",
    "Missing option": "オプションが必要です:",
    "Missing command.": "コマンドを指定してください。",
    "No such command {name!r}.": "{name!r} というコマンドはありません。",
    "No such option {name!r}.": "{name!r} というオプションはありません。",
    "Invalid value: {message}": "値が正しくありません: {message}",
    "Invalid value for {param_hint}: {message}": "{param_hint} の値が正しくありません: {message}",
    "{value} is not in the range {range}.": "{value} は範囲（{range}）の外です。",
    "{name} {filename!r} does not exist.": "{filename!r} が見つかりません。",
}


def translate_click() -> None:
    """A message that a later click words differently simply stays in English."""
    for module in (click.core, click.exceptions, click.formatting, click.types):
        vars(module)["_"] = lambda message: _MESSAGES.get(message, message)
