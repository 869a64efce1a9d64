"""Ids that are garbled, numbered or guessed: read rightly, or said."""

import pytest
from regenscan.core.io.plots import placement_warnings, read_plots

CENTRAL = ("cp1250", "cp852", "iso8859_2", "mac_latin2")
NAMES = {
    "Czech": (["Třeboň 1", "Žďár", "Příští", "Křivoklát"], CENTRAL),
    "Polish": (["Białowieża", "Łódź 2", "Świętokrzyski", "Żółkiewka"], CENTRAL),
    "Slovak": (["Ľubochňa", "Poľana", "Badín"], CENTRAL),
    "Slovene": (["Kočevje", "Snežnik", "Črnomelj"], ("cp1250",)),
    "Hungarian": (["Kőszeg", "Bükk", "Gödöllő", "Fűzfő"], ("cp1250", "cp852")),
    "Romanian": (["Braşov", "Făgăraş", "Piatra Neamţ"], ("cp1250",)),
    "Latvian": (["Cēsis", "Ķemeri", "Līgatne"], ("cp1257",)),
    "Turkish": (["Muğla", "Kırşehir", "İğneada"], ("cp1254",)),
    "German": (["Zürich Süd", "Großhöchstetten", "Fläche 3"], ("cp1252", "mac_roman", "cp850")),
    "French": (["Forêt d’Écouves", "Genève", "Château"], ("cp1252", "mac_roman")),
    "Italian": (["Cantù", "Forlì", "Città"], ("cp1252",)),
    "Nordic": (["Tromsø", "Åmål", "Bærum"], ("cp1252",)),
}


def table(folder, ids, encoding="utf-8", heading="plot_id"):
    rows = [f"{heading};x;y", *(f"{plot_id};{number}.5;7" for number, plot_id in enumerate(ids))]
    (folder / "plots.csv").write_bytes("\r\n".join(rows).encode(encoding))
    return read_plots(folder / "plots.csv")


@pytest.mark.parametrize(("language", "page"), [(name, page) for name, (_, pages) in NAMES.items() for page in pages])
def test_a_few_names_show_their_code_page(tmp_path, language, page):
    assert [plot.plot_id for plot in table(tmp_path, NAMES[language][0], page)] == NAMES[language][0]


@pytest.mark.parametrize("name", [name for names, pages in NAMES.values() for name in names] + ["Plocha č. 1", "Дуб 7"])
def test_one_name_from_windows_is_right_or_doubted(tmp_path, name):
    page = next((pages[0] for names, pages in NAMES.values() if name in names), "cp1250" if "č" in name else "cp1251")
    (plot,) = table(tmp_path, [name], page)
    assert plot.plot_id == name or f"“{plot.plot_id}” looks wrong" in plot.notes[0]


@pytest.mark.parametrize(("language", "page"), [("German", "cp1252"), ("Polish", "cp1250"), ("French", "utf-8")])
def test_no_doubt_no_warning(tmp_path, language, page):
    assert placement_warnings(table(tmp_path, NAMES[language][0], page), None) == []


@pytest.mark.parametrize(
    ("cells", "ids", "warning"),
    [
        (["1450", "1462"], ["1450", "1462"], "named by its column “altitude”"),
        (["9", "9"], ["1", "2"], "numbered from 1"),
    ],
)
def test_plots_without_ids_are_told_where_theirs_came_from(tmp_path, cells, ids, warning):
    plots = table(tmp_path, cells, heading="altitude")
    assert [plot.plot_id for plot in plots] == ids
    assert [warning in each and "plots.csv" in each for each in placement_warnings(plots, None)] == [True]
