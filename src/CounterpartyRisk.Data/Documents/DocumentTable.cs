using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Data.Doubts;
using CounterpartyRisk.Data.Sources;
using CounterpartyRisk.Data.Tables;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Evaluation;
using CounterpartyRisk.Engine.Inputs;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Documents;

/// <summary>
/// A table written as a list of rows in YAML or JSON. Values there have their plain spelling, whatever the locale.
/// </summary>
/// <param name="file">The file, as messages name it.</param>
/// <param name="rows">The rows.</param>
/// <param name="options">The user's own names for columns.</param>
/// <param name="refusesUnknownKeys">
/// Whether every key must be a column. Otherwise one that is far from all is named in a note.
/// </param>
internal sealed class DocumentTable(
    string? file, IEnumerable<Document> rows, ReadOptions options, bool refusesUnknownKeys) : TableSource
{
    /// <summary>The file's entry in the reading statement, to which the rows are added; null for none.</summary>
    public Engine.Reading.FileReading? Entry { get; init; }

    internal override string? Name => file;

    /// <summary>The rows of a file that is one list.</summary>
    public static DocumentTable InFile(Source source, FileFormat format, Limits limits)
    {
        var rows = Document.Read(source.File, format, limits).Rows
            ?? throw source.File.Refusal(
                DataCodes.WrongFormat,
                "the file is not a list of rows.",
                "if it names its inputs, give it as the input file.");
        return new(source.File.Name, rows, source.Options, refusesUnknownKeys: false)
        {
            Entry = source.File.Entry(source.Options.Cancellation),
        };
    }

    internal override IEnumerable<RowBatch> Read(InputTable table, RunLog log)
    {
        var reader = new Reader(new ColumnNames(table, options.Headers), refusesUnknownKeys, log);
        var batch = new RowBatch(table);
        var totals = new ColumnTotals(table, table.Columns.Where(column => column.Kind == ValueKind.Money));
        foreach (var row in rows)
        {
            reader.Read(row, batch);
            if (++batch.Count == RowBatch.Capacity)
            {
                totals.Add(batch);
                yield return batch;
                batch.Count = 0;
            }
        }

        if (batch.Count > 0)
        {
            totals.Add(batch);
            yield return batch;
        }

        if (Entry is not null)
        {
            var amounts = Array.FindAll(totals.Amounts(null), amount => amount.Sum != 0);
            log.Reading.Files.Add(Entry with
            {
                Input = table.Name,
                Read = new(totals.Rows, totals.FirstLine, amounts),
                Totals = amounts,
                UnreadHeaders = [.. reader.Unread.Keys],
            });
        }

        // No source can settle a doubt about a list of rows, so none refuses it.
        foreach (var doubt in reader.Doubts())
        {
            log.Note(doubt.AsWarning(file));
        }

        if (reader.Unread.Count > 0)
        {
            var keys = Phrases.List(reader.Unread.Keys.Select(key => Phrases.Quote(key)), "and");
            log.Note(new(Severity.Note, $"{file}: the rows of '{table.Name}' have keys that were not read: {keys}."));
        }
    }

    /// <summary>The column that a key gives, or -1 and the columns that it nearly names.</summary>
    private readonly record struct KeyMatch(int Column, bool IsFallback, int[] Near);

    private sealed class Reader(ColumnNames names, bool refusesUnknownKeys, RunLog log)
    {
        private const int MaxUnread = 200;

        private readonly IReadOnlyList<InputField> fields = names.Table.Columns;
        private readonly Dictionary<string, KeyMatch> keys = [];
        private readonly Member?[] cells = new Member?[names.Table.Columns.Count];
        private readonly List<Member> strangers = [];
        private readonly RowFactsReader facts = new(names.Table);
        private long index = -1;

        /// <summary>The keys that give no column.</summary>
        public OrderedDictionary<string, UnreadColumn> Unread { get; } = [];

        private string Path => $"{names.Table.Name}[{index}]";

        public void Read(Document row, RowBatch batch)
        {
            index++;
            batch.Lines[batch.Count] = row.At.Line;
            if (row.Members is not { } members)
            {
                var sample = string.Join(", ", fields.Take(2).Select(field => $"{field.Name}: ..."));
                var problem = $"a row of '{names.Table.Name}' must give its values by name.";
                log.Report(row.At.Error(Codes.BadInput, problem, $"write it as {{ {sample} }}.", Path));
                return;
            }

            Array.Clear(cells);
            strangers.Clear();
            foreach (var member in members)
            {
                if (GivesWay(member, members) || !Take(member))
                {
                    strangers.Add(member);
                }
            }

            strangers.ForEach(PassOver);

            for (var column = 0; column < cells.Length; column++)
            {
                batch.Set(column, batch.Count, Admit(fields[column], cells[column]?.Value, row.At));
            }

            foreach (var stranger in strangers)
            {
                Unread.GetValueOrDefault(stranger.Name)?.See(stranger.Value.Text, facts.OfNext(batch));
            }
        }

        public IEnumerable<Doubt> Doubts()
        {
            var given = keys.Where(key => key.Value.Column >= 0)
                .Select(key => new Cells.Column(fields[key.Value.Column], key.Value.Column, key.Key, Unit.None));
            var unread = Unread.Count == 0 ? null : new UnreadColumns(names.Table, [.. Unread.Values]);
            return unread?.Doubts(new(names.Table, [.. given])) ?? [];
        }

        private KeyMatch Look(string key)
        {
            if (!keys.TryGetValue(key, out var found))
            {
                found = names.Exact(key) is { } exact && names.Match(key) is { Unit.Factor: 1 }
                    ? new(fields.TakeWhile(field => field != exact).Count(), ColumnNames.IsFallback(key, exact), [])
                    : new(-1, false, [.. Enumerable.Range(0, fields.Count).Where(i => IsNear(key, fields[i]))]);
                if (keys.Count < fields.Count + MaxUnread)
                {
                    keys[key] = found;
                }
            }

            return found;
        }

        // A key whose unit would scale its values gives no column here, but must not be passed over either.
        private bool IsNear(string key, InputField field) =>
            !field.IsOptionalLabel && (names.IsNear(key, field) || names.Exact(key) == field);

        private bool GivesWay(Member member, IEnumerable<Member> row) =>
            Look(member.Name) is { IsFallback: true, Column: var column } && HasOwnKey(row, column);

        private bool HasOwnKey(IEnumerable<Member> row, int column) =>
            row.Select(member => Look(member.Name)).Any(key => key.Column == column && !key.IsFallback);

        private bool Take(Member member)
        {
            var column = Look(member.Name).Column;
            if (column >= 0 && cells[column] is { } first && !fields[column].IsOptionalLabel)
            {
                var name = fields[column].Name;
                var both = $"{Phrases.Quote(first.Name)} and {Phrases.Quote(member.Name)}";
                var problem = $"the row gives '{name}' twice, as {both}.";
                log.Report(member.At.Error(Codes.RepeatedKey, problem, "keep one.", $"{Path}.{name}"));
            }
            else if (column >= 0)
            {
                cells[column] ??= member;
            }

            return column >= 0;
        }

        private void PassOver(Member member)
        {
            var near = Look(member.Name).Near
                .Where(column => cells[column] is null)
                .Select(column => fields[column])
                .FirstOrDefault();
            var isNew = !Unread.ContainsKey(member.Name);
            if (refusesUnknownKeys || near is not null || (isNew && Unread.Count == MaxUnread))
            {
                log.Report(member.At.Error(
                    Codes.UnknownInput,
                    $"'{names.Table.Name}' has no column {Phrases.Quote(member.Name)}.",
                    near is not null
                        ? $"did you mean '{near.Name}'?"
                        : $"its columns are {Phrases.List(fields.Select(field => field.Name), "and")}.",
                    $"{Path}.{member.Name}"));
            }
            else if (isNew)
            {
                Unread.Add(member.Name, new(member.Name, Unread.Count));
            }
        }

        private Value Admit(InputField field, Document? cell, Origin row)
        {
            var isTooLong = cell?.Text?.Length > log.Limits.MaxFieldLength;
            if (cell?.IsScalar != false && !isTooLong && field.TryConvert(cell?.Text, out var value))
            {
                return value;
            }

            if (field.IsOptionalLabel)
            {
                return default;
            }

            var problem = ProblemOf(field, cell, isTooLong);
            log.Report((cell?.At ?? row).Place(problem with { Field = $"{Path}.{field.Name}" }));
            return default;
        }

        private Diagnostic ProblemOf(InputField field, Document? cell, bool isTooLong)
        {
            var subject = $"column '{field.Name}'";
            var limit = Phrases.Count(log.Limits.MaxFieldLength);
            return cell switch
            {
                null => new(Codes.MissingInput, $"the row has no '{field.Name}'.") { Mend = $"it takes {field.Need}." },
                { IsScalar: false } =>
                    new(Codes.BadInput, $"{subject} holds several values, where {field.Need} is needed."),
                _ when isTooLong => new(Codes.OverLimit, $"{subject} is longer than the limit of {limit} characters."),
                _ => field.Refusal(subject, cell.Text ?? ""),
            };
        }
    }
}
