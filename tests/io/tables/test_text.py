import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st
from regenscan.core.io.plots import read_plots
from regenscan.core.io.tables import Row, Table, numbers, read_table
from regenscan.core.io.tables import text as text_reader
from regenscan.core.model.errors import InputError

CLEAN = "plot_id,x,y\n007,2765400.5,1180000\nZürich Süd,2679000,1251000.25\n"
SWISS = "Plot ID;X;Y\r\n007;2'765'400.5;1'180'000\r\nZürich Süd;2’679’000;1’251’000.25\r\n"
PLOTS = [("007", 2765400.5, 1180000), ("Zürich Süd", 2679000, 1251000.25)]


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    path = tmp_path_factory.mktemp("Wald ü, 'a'") / "PLOTS.CSV"

    def save(content):
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return save


DIALECTS = {
    "Switzerland": SWISS.encode("cp1252"),
    "Germany": "PLOT_ID;Rechtswert;Hochwert\n007;2.765.400,5;1.180.000\nZürich Süd;2679000;1251000,25".encode("cp1252"),
    "France": "Placette;Est;Nord\n007;2\u202f765\u202f400,5;1 180 000\nZürich\xa0Süd;2\xa0679\xa0000;1251000,25",
    "England": 'Plot,Easting,Northing\n"007" ,"2,765,400.5","1,180,000"\nZürich Süd, 2.679E+06, 1251000.25 m',
    "byte-order mark": SWISS.encode("utf-8-sig"),
    "Unicode text": CLEAN.replace(",", "\t").encode("utf-16"),
    "UTF-16 without a mark": CLEAN.encode("utf-16-be"),
    "old Mac": CLEAN.replace("\n", "\r").encode("mac_roman"),
    "MS-DOS": CLEAN.encode("cp850") + b"\x1a",
    "UTF-8 with a stray byte": b"Fl\xe4chen\n" + CLEAN.encode(),
    "decomposed accents": CLEAN.replace("ü", "u\u0308"),
    "declared separator": "sep=;\n" + SWISS,
    "title": "Centres, x and y, of each plot;;\n;;\nKanton;GR;2024\n" + SWISS,
    "empty rows and columns": "\n" + "".join(f",{line},,\n,,,,\n\n" for line in CLEAN.splitlines()),
    "comment, second header, total": CLEAN.replace("\nZ", "\n# moved\nplot_id,x,y\nZ") + "Total,5444400.5,2431000.25",
    "units": CLEAN.replace("y\n", "y\n,[m],[m]\n"),
    "spaces": 'plot_id  x  y\n007   2765400.5 1180000\n"Zürich Süd" 2679000 1251000.25\n',
    "WKT": 'WKT,plot_id\n"POINT (2765400.5 1180000)",007\n"POINT (2679000 1251000.25)",Zürich Süd',
}


@pytest.mark.parametrize("dialect", DIALECTS)
def test_every_dialect_gives_the_same_plots(saved, dialect):
    assert [(plot.plot_id, *plot.geometry.coords[0]) for plot in read_plots(saved(DIALECTS[dialect]))] == PLOTS


@pytest.mark.parametrize(
    ("content", "x"),
    [
        ("x,y\n765.400,180.000", 765.4),
        ("x;y\n765.400;180.000\n1.000.000;5", 765400),
        ("x;y;size_m\n765.400;180.000;12,5", 765400),
        ("x;y;size_m\n765.400;180.000;12.5", 765.4),
        ("x;y\n765,400;0,125", 765.4),
        ("lon;lat\n9,604;46.751", 9.604),
    ],
)
def test_other_cells_tell_decimals_from_thousands(saved, content, x):
    assert read_plots(saved(content))[0].geometry.x == x


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("x;y\n765.400;180.000", "row 2, column “x” holds “765.400”.*decimals or thousands"),
        ('x,y\n"765,400","180,000"', "decimals or thousands"),
        ("x;y\n1,5;1\n1.5;2\n765.400;3", "row 4.*decimals or thousands"),
        ("plot_id,x,y\na,2765400,5,1180000,25", "row 2 has more values"),
        ('plot_id,x,y,note\na,1,2,"open\nb,3,4,\n', "quotation mark after row 1"),
        ("Title\n\nplot_id;x;y\na;1;2\nb;3", "row 5, column “y”.*value is needed"),
        ("x;y\n27'65'400;1", "not a number"),
        ("x;y\ninf;1", "not a number"),
        ("x;y\n1_000;1", "not a number"),
        ("x;X;y\n1;2;3", "two columns called"),
        ("a;2765400;1180000\nb;2765500;1180000", "no column “x”.*row above"),
        ("plot_id;x;y\n", "no rows"),
        ("", "no rows"),
        (b"LASF\0\0\xff\x01" + bytes(range(256)), "not a table"),
        (CLEAN.encode("utf-16")[:-1], "cut short"),
        ("plot_id,x,y\nПоляна,1,2".encode("cp1251"), "CSV UTF-8"),
    ],
)
def test_a_doubtful_file_is_refused_by_name(saved, content, message):
    with pytest.raises(InputError, match=f"PLOTS.CSV.*{message}"):
        read_plots(saved(content))


def test_a_missing_or_huge_file_is_refused(tmp_path):
    with pytest.raises(InputError, match="cannot be opened"):
        read_table(tmp_path / "none.csv")
    with (tmp_path / "scan.txt").open("wb") as file:
        file.truncate(text_reader.MAX_TEXT_MB * 2**20 + 1)
    with pytest.raises(InputError, match="too much for a table"):
        read_table(tmp_path / "scan.txt")


ids = st.text("0179aZé<>=+/.,;|'\" ", min_size=1, max_size=6).map(lambda text: f"{text.strip()}7")


@given(
    st.lists(st.tuples(ids, st.integers(-(10**9), 10**9)), min_size=1, max_size=5, unique_by=lambda row: row[0]),
    st.sampled_from(";,\t"),
    st.sampled_from([".", ",", ".'", ", ", ".,", ",."]),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
    st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
)
def test_what_a_spreadsheet_writes_is_read_back(saved, rows, separator, marks, encoding, quoting):
    written = io.StringIO()
    writer = csv.writer(written, delimiter=separator, quoting=quoting)
    writer.writerows([["Inventory 2024"], [], ["Plot_ID", "X", "Y"]])
    style = str.maketrans({".": marks[0], ",": marks[1:]})
    writer.writerows([name, f"{value / 100:,.2f}".translate(style), 0] for name, value in rows)
    plots = read_plots(saved(written.getvalue().encode(encoding)))
    assert [(plot.plot_id, plot.geometry.x) for plot in plots] == [(name, value / 100) for name, value in rows]


@given(st.floats(-1e9, 1e9))
def test_stored_numbers_are_never_reinterpreted(value):
    table = Table("t", ("x",), (Row(1, (value,)), Row(2, (765.432,)), Row(3, ("1,5",))))
    assert numbers(table, 0, -1e9, 1e9) == [value, 765.432, 1.5]


@given(st.integers(0, len(SWISS)), st.binary(max_size=4), st.integers(0, 9))
def test_a_damaged_file_gives_plots_or_a_message_that_names_it(saved, start, noise, lost):
    path = saved(SWISS.encode()[:start] + noise + SWISS.encode()[start + lost :])
    try:
        outcome = all(plot.plot_id and plot.geometry.is_valid for plot in read_plots(path))
    except InputError as error:
        outcome = path.name in str(error)
    assert outcome
