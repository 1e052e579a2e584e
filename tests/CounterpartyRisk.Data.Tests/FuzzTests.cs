using System.Collections.Concurrent;
using System.Text;
using CounterpartyRisk.Data.Drafts;
using CounterpartyRisk.Data.Tests.Forms;
using CounterpartyRisk.Data.Tests.Sources;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Rules;

namespace CounterpartyRisk.Data.Tests;

/// <summary>
/// Damages rulebooks and data files at random. CPRISK_FUZZ_CASES sets how many; a case depends only on its number.
/// </summary>
public sealed class FuzzTests
{
    private const string Export =
        "Orders;;;9\nWho;Open;;Mark;Ccy\n;Old;New;;\nA;1,5;2;S;EUR\n;;4;H;CHF\n*;1,5;6;;\nB;8;;S;EUR\nEnd;;;;\n";

    private const string Layout = """
        header: [2, 3]
        stop: { Who: [End] }
        skip: { Who: ["~*", "T?tal*"] }
        fill_down: [Who]
        scale: 2
        currency: { from: Ccy, to: EUR, rates: { CHF: 1.5 } }
        """;

    private const string Sources = """
        about: { undertaking: Larch }
        inputs:
          fee: { file: a.csv, cell: D1, scale: 1000 }
          orders:
            sources:
              - file: a.csv
                layout: l.yaml
                only: { Who: [A] }
                columns:
                  amount: { from: [Open Old, Open New], sign: { from: Mark, plus: S, minus: H } }
                  channel: { from: Who, values: { A: phone }, other: web_shop }
                totals: { amount: -5 }
              - { file: a.csv, layout: l.yaml, columns: { amount: { from: Open Old, minus: Open New } } }
              - { file: a.xlsx, sheet: Returns, skip: { reason: Total }, columns: { amount: refund } }
        """;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);
    private static readonly DateOnly Date = new(2027, 12, 31);

    private static readonly string[] Tokens =
    [
        "\"",
        "'",
        ",",
        ";",
        "\t",
        "\n",
        "\r",
        "\0",
        ":",
        ": ",
        "- ",
        "-",
        "(",
        ")",
        "[",
        "]",
        "{",
        "}",
        "#",
        "%",
        ".",
        "**",
        "/",
        "&a",
        "*a",
        "!",
        "|",
        ">",
        "?",
        "~",
        "\\",
        "“",
        "€",
        "é",
        "\uFEFF",
        "\u202E",
        "\e[2J",
        "😀",
        "0",
        "-1",
        "1e28",
        "99999999999",
        "79228162514264337593543950335",
        "0.0000000000000000000000000001",
        "0001-01-01",
        "9999-12-31",
        "null",
        "true",
        "[]",
        "{}",
        "Total", "sep=", "<", "=",
    ];

    private static readonly byte[] Book = Xlsx.Of(
        ("Inputs", ["as_of;46387@yyyy-mm-dd", "uplift;0.5@0%", "fee;'1.234,5"]),
        ("Orders",
            [
                "Title",
                "name;Amount (000s);due_date",
                "A;1.5@[$€-407]0;46387@dd/mm/yy",
                "~B;!><f>1</f><v>2</v>;",
                "merge A1:B1",
            ]),
        ("Returns", ["refund;reason", "1;delay", "2;damage", "3;Total"]));

    private static readonly (string Name, byte[] Bytes)[] Tables =
    [
        ("a.csv",
            ("Q4\nname;Net (EUR m);share;paid;due_date;grade\n"u8
                + "\"a;b\";1.250;3 %;ja;1.2.2026;NR\nc;(2,5);;0;31.1.2026;1"u8).ToArray()),
        ("a.csv",
            ("sep=,\r\namount,discount,channel\r\n"u8
                + "\"1,250.00\", - ,phone\r\n6.5E+05,€ 7,Call\r\n651250,7,Total\r\n"u8).ToArray()),
        ("a.txt", Encoding.Unicode.GetBytes("\uFEFFname\tamount\nSüd\t2 400\n")),
        ("a.xlsx", Book),
        ("a.xls", File.ReadAllBytes(Repository.PathOf("tests/CounterpartyRisk.Data.Tests/Files/orders.xls"))),
        ("a.xlsb", File.ReadAllBytes(Repository.PathOf("tests/CounterpartyRisk.Data.Tests/Files/orders.xlsb"))),
    ];

    private static readonly (string Name, string Text)[] Documents =
    [
        ("a.yaml",
            "as_of: 2026-12-31\ninputs:\n  fee: 5\n  orders:\n"
                + "    - { amount: 1.5, share: 3% }\n"
                + "    - net: 2\n      name: \"b\"\n"),
        ("a.json",
            """{"as_of": "2026-12-31", "inputs": {"fee": 5, "orders": [{"amount": 1.5, "paid": true}, {"net": 2}]}}"""),
    ];

    [Fact]
    public async Task Damaged_files_give_only_results_or_diagnostics()
    {
        var cases = int.Parse(
            Environment.GetEnvironmentVariable("CPRISK_FUZZ_CASES") ?? "1000", CultureInfo.InvariantCulture);
        var (crashes, results) = (new ConcurrentDictionary<string, string>(), 0);
        await Parallel.ForAsync(0, cases, async (number, cancellation) =>
        {
            try
            {
                await Task.Run(() => Case(new Random(number)).ToJson(), cancellation).WaitAsync(Patience, cancellation);
                Interlocked.Increment(ref results);
            }
            catch (RulebookException e)
                when (e.Diagnostics.Count > 0 && !e.Message.Any(c => char.IsControl(c) && c != '\n'))
            {
            }
            catch (Exception e)
            {
                crashes.TryAdd(e is TimeoutException ? $"{number}" : e.StackTrace ?? "", $"case {number}: {e}");
            }
        });

        string.Join("\n\n", crashes.Values).ShouldBeEmpty();
        results.ShouldBeInRange(cases / 20, cases - (cases / 20));
    }

    [Fact]
    public void The_source_that_is_damaged_runs_when_it_is_whole() => new Folder()
        .With("a.csv", Export).With("l.yaml", Layout).With("a.xlsx", Book).Run(Sources)
        .Column("amount").ShouldBe("7|-12|-1|-12|16|1|2");

    private static RunResult Case(Random random)
    {
        var (name, bytes) = Tables[random.Next(Tables.Length)];
        var document = Documents[random.Next(Documents.Length)];
        return random.Next(17) switch
        {
            < 4 => DamagedRulebook(random),
            < 6 => Sample.Read(Sample.File(name, Damaged(bytes, random))),
            < 7 => Sample.Read(Damaged(Encoding.UTF8.GetString(Tables[random.Next(2)].Bytes), random)),
            < 8 => Sample.Inputs(Sample.File("a.xlsx", DamagedInside(Book, random))),
            < 10 => Sample.Inputs(Sample.File(document.Name, Damaged(document.Text, random))),
            < 13 => DamagedSource(random),
            < 15 => StockReturn.Run(Damaged(StockReturn.Instance(StockReturn.Parts), random)),
            < 16 => DamagedForm(random),
            _ when random.Next(2) == 0 => Drafted(Encoding.UTF8.GetBytes(Damaged(Export, random))),
            _ => Drafted(Damaged(bytes, random)),
        };
    }

    private static RunResult DamagedForm(Random random) => random.Next(3) switch
    {
        0 => StockReturn.Read("items", Damaged("F.01.01\nItem,Value,Unit\nC0010,C0020,C0040\nA,1,x\nB,2,y", random)),
        1 => StockReturn.Read("summary", Damaged(",,Value\nAssets,,C0010\nA,R0010,1\nB,R0030,2", random)),
        _ => StockReturn.Run(
            Sample.File("a.xbrl", Damaged(Encoding.UTF8.GetBytes(StockReturn.Instance(StockReturn.Parts)), random))),
    };

    private static RunResult DamagedSource(Random random)
    {
        string[] texts = [Export, Layout, Sources];
        var which = random.Next(texts.Length);
        texts[which] = Damaged(texts[which], random);
        return new Folder().With("a.csv", texts[0]).With("l.yaml", texts[1]).With("a.xlsx", Book).Run(texts[2]);
    }

    // Whatever the file holds, its draft is well-formed YAML.
    private static RunResult Drafted(byte[] bytes)
    {
        var draft = SourceDraft.Of(Sample.File("a", bytes), Sample.Rulebook.Tables[0], new()).ToInputFile("a");
        var file = Should.NotThrow(() => new Folder().With("a", bytes).Open(draft));
        return Sample.Run(file.For(Sample.Rulebook));
    }

    private static RunResult DamagedRulebook(Random random)
    {
        var library = ShippedRules.Library;
        var id = library.Ids[random.Next(library.Ids.Count)];
        var versions = library.FilesOf(id).Where(file => file.IsRulebook).ToArray();
        var file = versions[random.Next(versions.Length)].Read(Limits.Default);
        var rulebook = library.With(new SourceFile(file.Path, Damaged(file.Text, random)), out var definition)
            .Get(definition.Reference, Date);
        var shown = rulebook.Plan.Presentation;
        string[] tables = [.. shown.Tables.Select(table => table.View.Name), .. shown.Forms.Select(form => form.Name)];
        return rulebook.Run(
            InputFile.ExampleOf(library, id)?.For(rulebook) ?? new(), new() { Tables = tables, HashInputs = true });
    }

    private static byte[] DamagedInside(byte[] workbook, Random random)
    {
        var parts = Xlsx.Unpack(workbook);
        var (name, text) = parts.ElementAt(random.Next(parts.Count));
        parts[name] = Damaged(text, random);
        return Xlsx.Pack(parts);
    }

    private static byte[] Damaged(byte[] original, Random random)
    {
        var bytes = original[..(random.Next(10) == 0 ? random.Next(1, original.Length) : original.Length)];
        for (var count = random.Next(1, 4); count > 0; count--)
        {
            bytes[random.Next(bytes.Length)] =
                (byte)(random.Next(3) switch { 0 => 0, 1 => 0xFF, _ => random.Next(256) });
        }

        return bytes;
    }

    // Most edits keep to words and lines, since those get past the parser to the stages behind it.
    private static string Damaged(string text, Random random)
    {
        for (var count = random.Next(1, 3); count > 0 && text.Length > 0; count--)
        {
            var unit = random.Next(5);
            var (target, other, token) = (Stretch(unit), Stretch(unit), Tokens[random.Next(Tokens.Length)]);
            text = text[..target.Start] + random.Next(unit == 0 ? 3 : 8) switch
            {
                0 => "",
                1 => text[target] + text[other],
                3 => text[target] + token,
                4 or 5 => token,
                _ => text[other],
            } + text[target.End..];
        }

        return text;

        Range Stretch(int unit)
        {
            var at = random.Next(text.Length);
            Func<char, bool> belongs = unit == 0
                ? c => c != '\n'
                : c => unit > 1 && (char.IsLetterOrDigit(c) || c == '_');
            var (start, end) =
                (at - text[..at].Reverse().TakeWhile(belongs).Count(), at + text[at..].TakeWhile(belongs).Count());
            return start..Math.Min(text.Length, unit == 0 || end == at ? end + 1 : end);
        }
    }
}
