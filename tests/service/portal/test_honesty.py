"""What pages say of a record that breaks a fit's assumptions, and of a fit that has failed."""

import re

import numpy as np

from tests.support.api import codes, level
from tests.support.seas import after, steady_sea


def test_an_impossible_level_heads_no_page(embedded_api):
    maxima = [3.1, 3.2, 3.3, 3.4, 3.6, 3.9, 4.4, 5.5, 8.2, 16.0]
    dataset = embedded_api.upload_columns("8766h", hs=maxima)["id"]
    result = embedded_api.analyse("gev", dataset=dataset, variable="hs")
    assert level(result)["level"] > 50
    assert "outside the credible range of hs" in result["failure"]
    for path in (f"/models/{result['model']}", f"/v1/models/{result['model']}/report"):
        headline = re.search(r'<div class="headline failed">(.*?)</div>', embedded_api.get(path).text, re.DOTALL)[1]
        assert all(words in headline for words in ("The fit failed", "too heavy", "design analysis"))
    page = embedded_api.get(f"/models/{result['model']}").text
    assert (f"/analyses/design?dataset={dataset}" in page, "/analyses/reliability?model" in page) == (True, False)
    assert "<strong>The fit failed</strong>" in embedded_api.get(f"/models?dataset={dataset}").text


def test_the_findings_are_on_the_datasets_page_and_follow_a_comparisons_model(embedded_api):
    sea = steady_sea(8)
    heights = sea.values * np.where(after(sea, "1984"), 1, 0.5)
    dataset = embedded_api.upload_columns("3h", "1980-01-01", hs=heights)["id"]
    assert "<strong>Step change.</strong> From about 198" in embedded_api.get(f"/datasets/{dataset}").text
    result = embedded_api.analyse("compare", dataset=dataset, variable="hs", resamples=50)
    assert {"step-change", "methods-disagree"} <= codes(result)
    for question in ("return-levels?period=100", "exceedance?level=15"):
        answer = embedded_api.get(f"/v1/models/{result['model']}/{question}").json()
        assert {"step-change", "methods-disagree"} <= codes(answer)
    asked = embedded_api.get(f"/models/{result['model']}?level=15").text.partition('id="ask"')[2]
    assert "Methods disagree." in asked
