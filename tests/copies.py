"""How people copy a sample: with its output from a judge's page, or alone in some markup."""

import json

FENCE = "```"


def one_line(text):
    return " ".join(text.split())


def divs(text):
    return "".join(f'<div class="line line-0">{line}</div>' for line in text.splitlines())


def breaks(text, tag="<br>"):
    return tag.join(text.splitlines())


PAGES = {
    "AtCoder, Japanese": lambda i, o: (
        f"入力例 1Copy\n\nCopy\n{i}出力例 1Copy\n\nCopy\n{o}説明です。\n"
    ),
    "AtCoder, English": lambda i, o: f"Sample Input 1 \nCopy\n{i}Sample Output 1 \nCopy\n{o}",
    "Codeforces": lambda i, o: f"Example\nInputCopy\n{i}OutputCopy\n{o}Note\nTake 1, then 2.\n",
    "Codeforces' source": lambda i, o: (
        f'<div class="title">Input<div title="Copy">Copy</div></div><pre data-content="{i}">'
        f'{divs(i)}</pre><div class="title">Output<div>Copy</div></div><pre>\n{o}</pre>'
    ),
    "Luogu": lambda i, o: (
        f"输入输出样例\n输入 #1复制\n\n{i}输出 #1复制\n\n{o}说明/提示\n对于 30% 的数据\n"
    ),
    "Luogu's Markdown": lambda i, o: (
        f"### 样例输入 #1\n\n{FENCE}\n{i}{FENCE}\n\n### 样例输出 #1\n\n{FENCE}\n{o}{FENCE}\n"
    ),
    "Baekjoon": lambda i, o: f"예제 입력 1 복사 \n{i}예제 출력 1 복사 \n{o}",
    "Kattis": lambda i, o: f"Sample Input 1\tSample Output 1\n\n{i}\n\t\n\n{o}",
    "a PDF's table": lambda i, o: f"Example\nstandard input standard output\n{i}{o}Note\n",
    "Markdown table": lambda i, o: f"| in | out |\n|---|---|\n| {breaks(i)} | {breaks(o)} |\n",
    "line breaks": lambda i, o: f"<p>{breaks(i, ' <br/>' + chr(10))}</p>\n# Result\n<p>{o}</p>",
    "entities": lambda i, o: f"{i}Out\n{o}".replace(" ", "&nbsp;").replace("\n", "&#10;"),
    "an unknown language": lambda i, o: f"1. Mfano\nIngizo 1\n{i}Tokeo 1\n{o}",
    "headings on the line": lambda i, o: f"Eingabe: {i}Ergebnis: {o}",
    "numbered on the line": lambda i, o: f"Input #1 {i}Output #1 {o}",
    "glued heading": lambda i, o: f"输入\uff1a{i}输出\uff1a{o}",
    "one line": lambda i, o: one_line(f"Sample Input 1 {i} Sample Output 1 {o}"),
    "glued everywhere": lambda i, o: f"InputCopy{i}OutputCopy{o}",
    "a rule between": lambda i, o: f"{i}---\n{o}",
    "two fences": lambda i, o: f"{FENCE}\n{i}{FENCE}\n{FENCE}\n{o}{FENCE}\n",
    "JSON object": lambda i, o: json.dumps({"tests": [{"input": i, "output": o}]}),
    "JSON of HTML": lambda i, o: json.dumps(f"<pre>{i}</pre>出力<pre>{o}</pre>"),
    "typeset minus": lambda i, o: f"{i}Output\n{o}".replace("-", "\u2212"),
    "Windows": lambda i, o: f"Вход\n{i}\nИзход\n{o}".replace("\n", "\r\n").encode("utf-16"),  # noqa: RUF001
    "old Mac": lambda i, o: f"In\n{i}Out\n{o}".replace("\n", "\r"),
}
WRAPPERS = {
    "JSON string": json.dumps,
    "JSON string with CRLF": lambda text: json.dumps(text.replace("\n", "\r\n")),
    "Python bytes": lambda text: repr(text.encode()),
    "divs": divs,
    "pre": lambda text: f"<pre><code>{text}</code></pre>",
    "table": lambda text: "".join(
        f"<tr><td>{line.replace(' ', '</td><td>')}</td></tr>" for line in text.splitlines()
    ),
    "heading on the line": lambda text: f"Sample input 2: {text}",
    "footer": lambda text: f"{text}Page 2 of 3\n",
}
