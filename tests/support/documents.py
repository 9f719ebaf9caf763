"""The text of a document in each of its formats, as a reader's program finds it."""

import html
import io
import re

import docx
import openpyxl
import pypdf


def pdf_pages(content):
    return [" ".join(page.extract_text().split()) for page in pypdf.PdfReader(io.BytesIO(content)).pages]


def word_file(content):
    return docx.Document(io.BytesIO(content))


def workbook(content):
    return openpyxl.load_workbook(io.BytesIO(content))


def text_of(content, format):
    if format == "pdf":
        pieces = pdf_pages(content)
    elif format == "docx":
        pieces = [each.text for each in word_file(content).element.body.xpath(".//w:p")]
    elif format == "xlsx":
        pieces = [str(cell) for sheet in workbook(content) for row in sheet.values for cell in row if cell is not None]
    else:
        pieces = [html.unescape(re.sub(r"<style>.*?</style>|<[^>]*>", "", content.decode(), flags=re.DOTALL))]
    return " ".join(" ".join(pieces).split())
