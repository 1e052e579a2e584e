using CounterpartyRisk.Data.Drafts;
using static CounterpartyRisk.Data.Tests.Sample;

namespace CounterpartyRisk.Data.Tests.Sources;

public sealed class DraftTests
{
    private const string Export = """
        Bestellungen in Tausend;;;;;
        Konto;Weg;Fällig;Betrag;S/H;Währung
        4711;W;01.02.2026;1,5;S;EUR
        4712;call;03.04.2026;2;H;CHF
        4713;W;05.06.2026;10;S;EUR
        *;;;9,5;S;EUR
        """;

    [Fact]
    public void The_draft_of_a_plain_file_runs_as_it_is()
    {
        const string Csv = "Name,Net,Channel\nA,1.5,call\nB,20,web_shop";
        var draft = Draft(Csv);

        (draft.OpenPoints, draft.Columns.Count(column => column.IsGuess)).ShouldBe((0, 0));
        Run(draft, Csv).Column("amount").ShouldBe("1.5|20");
        Run(draft, Csv).Findings.ShouldBeEmpty();
    }

    [Fact]
    public void A_draft_marks_its_guesses_and_is_refused_at_each_open_point()
    {
        var draft = Draft(Export);

        draft.HeaderRows.ShouldBe([2]);
        Column(draft, "amount").ShouldSatisfyAllConditions(
            amount => amount.Headers.ShouldBe(["Betrag"]), amount => amount.IsGuess.ShouldBeTrue());
        Column(draft, "due_date").Candidates.ShouldBe(["Fällig"]);
        draft.Questions.Where(question => question.IsOpen).Select(question => question.Id)
            .ShouldBe(["dates", "scale", "rate:CHF", "total:amount"]);
        Refused(() => Run(draft, Export)).Diagnostics.Select(problem => problem.Code)
            .ShouldBe(Enumerable.Repeat(DataCodes.OpenPoint, draft.OpenPoints));
    }

    [Fact]
    public void The_answers_give_a_source_and_a_layout_that_read_the_file()
    {
        // 1,500 + 10,000 - 2,000 x 1.1
        var draft = Draft(Export, new()
        {
            Headers = new Dictionary<string, string[]> { ["due_date"] = ["Fällig"], ["channel"] = ["Weg"] },
            Constants = new Dictionary<string, string> { ["paid"] = "no" },
            Meanings = new Dictionary<(string, string), string> { [("channel", "W")] = "web_shop" },
            Keys = new Dictionary<string, string>
            {
                ["dates"] = "day-first",
                ["scale"] = "1000",
                ["rate:CHF"] = "1.1",
                ["total:amount"] = "9300",
            },
        });

        Column(draft, "channel").Values.ShouldBe([new("W", 2, "web_shop", false), new("call", 1, "phone", true)]);
        draft.OpenPoints.ShouldBe(0);
        Run(draft, Export).Column("amount").ShouldBe("1500|-2200|10000");
        var next = new Folder().With("a.csv", Export.Replace(";10;", ";20;")).With("l.yaml", draft.ToLayout());
        next.Orders("layout: l.yaml").Column("amount").ShouldBe("1500|-2200|20000");
    }

    [Theory]
    [InlineData("Total Energies", "Total A|Total B|Total C|Total D")]
    [InlineData("Elm", "Total *")]
    public void A_subtotal_is_skipped_but_not_a_name_that_looks_like_one(string name, string patterns)
    {
        var csv = $"name;channel;amount\n{name};phone;1\n"
            + string.Concat("ABCD".Select(letter => $"{letter};phone;10\nTotal {letter};;10\n"));

        var listed = string.Join(", ", patterns.Split('|').Select(Data.Sources.SourceText.Scalar));
        Draft(csv).ToLayout().ShouldContain($"name: [{listed}]");
        Run(Draft(csv, new() { Keys = new Dictionary<string, string> { ["total:amount"] = "41" } }), csv)
            .Column("name").ShouldBe($"{name}|A|B|C|D");
    }

    [Theory]
    [InlineData("Old;New\n1,5;20\n300;4", "amount", "Old|New")]
    [InlineData("amount;Net of discount\n5;4", "discount", "Net of discount")]
    [InlineData("Gross;Due;Discount amount\n50;1,5;4\n6;20;1", "amount", "Gross|Due|Discount amount")]
    [InlineData("amount;Net\n5;4", "amount", "amount|Net")]
    public void A_header_in_doubt_is_left_open(string csv, string name, string candidates)
    {
        var column = Column(Draft(csv), name);

        (column.IsOpen, string.Join('|', column.Candidates)).ShouldBe((true, candidates));
    }

    [Fact]
    public void Credits_are_subtracted_and_the_layout_skips_the_subtotals_of_a_later_file()
    {
        const string Csv = "Compte;channel;Débit;Crédit\n4111;phone;100;30\nSous-total 4111;;100;30\n"
            + "4112;phone;;5\nSous-total 4112;;;5";
        var draft = Draft(Csv);

        draft.ToLayout().ShouldContain("minus: Crédit  # GUESS");
        draft.ToLayout().ShouldNotContain("4111");
        draft.UnusedNumbers.ShouldBeEmpty();
        new Folder().With("a.csv", Csv.Replace("4112", "4119")).With("l.yaml", draft.ToLayout())
            .Orders("layout: l.yaml").Column("amount").ShouldBe("70|-5");
    }

    [Fact]
    public void The_encoding_of_a_file_that_is_not_UTF8_is_a_guess_that_can_be_changed()
    {
        byte[] bytes = [.. "name;amount\nK"u8, 0xB3, .. "os;1"u8];
        var answers = new DraftAnswers { Keys = new Dictionary<string, string> { ["encoding"] = "windows-1250" } };

        var guessed = SourceDraft.Of(File("a.csv", bytes), Sample.Rulebook.Tables[0], new());
        var chosen = SourceDraft.Of(File("a.csv", bytes), Sample.Rulebook.Tables[0], new(), answers);

        guessed.Questions.Single(question => question.IsGuess).Id.ShouldBe("encoding");
        chosen.Preview[1].Cells[0].ShouldBe("Kłos");
        chosen.Questions.ShouldContain(question => question.Id == "encoding");
        new Folder().With("a.csv", bytes).Run(chosen.ToInputFile("a.csv")).Column("name").ShouldBe("Kłos");
    }

    [Theory]
    [InlineData("Size", true)]
    [InlineData("size_eu", false)]
    public void An_alias_that_fits_several_columns_is_a_guess(string header, bool isGuess)
    {
        const string Sizes = "size_eu: { type: text, choices: [S, M], aliases: [Size] }\n"
            + "      size_uk: { type: text, choices: [S, M], optional: true }\n      paid:";
        var table = Engine.RulebookLibrary.FromText(Yaml.Replace("paid:", Sizes)).Get("orders").Tables[0];

        var draft = SourceDraft.Of(File("a.csv", $"amount;{header}\n1;S"), table, new());

        Column(draft, "size_eu").IsGuess.ShouldBe(isGuess);
    }

    [Fact]
    public void Numbers_that_no_column_takes_are_named() =>
        Draft("Konto;amount;Rabatt\n4711;100;5\n4712;20;").UnusedNumbers.ShouldBe(["Rabatt"]);

    [Fact]
    public void A_row_of_group_titles_is_not_the_header() =>
        Draft("Discount;;;Deposit;;;\nWho;Gross;Cut;Held;Back;Town;Memo\nA;1;2;3;4;5;6").HeaderRows.ShouldBe([2]);

    [Fact]
    public void A_table_with_unknown_headers_is_chosen_before_a_cover_page()
    {
        var book = Xlsx.Of(("Portada", ["Mutua", "Año;2026"]), ("Datos", ["Quién;Importe", "A;1", "B;2"]));

        SourceDraft.Of(File("a.xlsx", book), Sample.Rulebook.Tables[0], new()).Sheet.ShouldBe("Datos");
    }

    [Fact]
    public void The_sheet_and_a_header_of_two_rows_are_found()
    {
        var book = Xlsx.Of(("Notes", ["Read me"]), ("Q4", ["Title", "Who;Amount;", ";old;new", "A;1;2"]));

        var draft = SourceDraft.Of(File("a.xlsx", book), Sample.Rulebook.Tables[0], new());

        (draft.Sheet, draft.IsSheetGuess).ShouldBe(("Q4", true));
        draft.Headers.ShouldBe(["Who", "Amount old", "Amount new"]);
    }

    [Theory]
    [InlineData("a: b # c")]
    [InlineData("[x], {y}")]
    [InlineData("TODO")]
    [InlineData("null")]
    [InlineData("*'\\ 😀")]
    [InlineData("\"two\nlines\"")]
    public void Any_header_or_spelling_reads_back_from_a_draft(string cell)
    {
        var (csv, text) = ($"amount;{cell}\n1;{cell}", cell.Trim('"').Replace('\n', ' '));
        var answers = new DraftAnswers
        {
            Headers = new Dictionary<string, string[]> { ["channel"] = [text] },
            Meanings = new Dictionary<(string, string), string> { [("channel", text)] = "phone" },
        };

        Run(Draft(csv, answers), csv).Column("channel").ShouldBe("phone");
    }

    private static SourceDraft Draft(string csv, DraftAnswers? answers = null) =>
        SourceDraft.Of(File("a.csv", csv), Sample.Rulebook.Tables[0], new(), answers);

    private static DraftColumn Column(SourceDraft draft, string name) =>
        draft.Columns.Single(column => column.Field.Name == name);

    private static Engine.RunResult Run(SourceDraft draft, string csv) =>
        new Folder().With("a.csv", csv).Run(draft.ToInputFile("a.csv"));
}
