using System.Reflection;
using CounterpartyRisk.Engine.Evaluation;
using CounterpartyRisk.Engine.Numbers;

namespace CounterpartyRisk.Engine.Inputs;

/// <summary>A host's own objects as rows. Their getters are called through plain delegates, so no code is generated.</summary>
internal sealed class ObjectRows<T>(IEnumerable<T> items) : TableSource
    where T : class
{
    private delegate void ColumnReader(ReadOnlySpan<T> rows);

    internal override IEnumerable<RowBatch> Read(InputTable table, RunLog log)
    {
        var columns = new HostColumns(table, log);
        var properties = typeof(T).GetInterfaces().Where(_ => typeof(T).IsInterface).Prepend(typeof(T))
            .SelectMany(type => type.GetProperties(BindingFlags.Public | BindingFlags.Instance))
            .Where(property => property.GetMethod is { IsPublic: true } && property.GetIndexParameters().Length == 0).ToArray();
        var fields = typeof(T).GetFields(BindingFlags.Public | BindingFlags.Instance);
        MemberInfo[] members = [.. properties, .. fields];
        if (columns.Match([.. members.Select(member => member.Name)]) is not { } positions)
        {
            yield break;
        }

        var batch = new RowBatch(table);
        var readers = new List<ColumnReader>();
        foreach (var (column, position) in positions.Index())
        {
            batch.FillAbsent(column);
            if (position >= 0)
            {
                readers.Add(Reader(members[position], batch, column, columns));
            }
        }

        long line = 0;
        foreach (var rows in Chunks())
        {
            batch.Count = rows.Length;
            Number(rows.Span, batch.Lines, line);
            readers.ForEach(read => read(rows.Span));
            line += rows.Length;
            yield return batch;
        }
    }

    private static void Number(ReadOnlySpan<T> rows, long[] lines, long before)
    {
        for (var i = 0; i < rows.Length; i++)
        {
            lines[i] = rows[i] is not null ? before + i + 1 : throw new RulebookException(Codes.BadInput, $"row {before + i + 1} is null.");
        }
    }

    // The usual property types get a loop that boxes nothing. Every other case, and every refusal, goes through Put.
    private static ColumnReader Reader(MemberInfo member, RowBatch batch, int column, HostColumns columns)
    {
        var field = batch.Table.Columns[column];
        var codes = batch.Codes[column];
        var getter = (member as PropertyInfo)?.GetMethod;
        if (getter?.ReturnType == typeof(decimal) && field is { Type.IsNumeric: true, BareMax: null })
        {
            var get = getter.CreateDelegate<Func<T, decimal>>();
            return rows =>
            {
                for (var i = 0; i < rows.Length; i++)
                {
                    if (!field.Allows(codes[i] = get(rows[i])))
                    {
                        columns.Put(batch, column, i, codes[i]);
                    }
                }
            };
        }

        if (getter?.ReturnType == typeof(bool) && field is { Kind: ValueKind.Flag, Choices.Count: 0 })
        {
            var get = getter.CreateDelegate<Func<T, bool>>();
            return rows =>
            {
                for (var i = 0; i < rows.Length; i++)
                {
                    codes[i] = DecimalBits.Flag(get(rows[i]));
                }
            };
        }

        if (getter?.ReturnType == typeof(string) && field is { Kind: ValueKind.Text, Choices.Count: > 0 })
        {
            var get = getter.CreateDelegate<Func<T, string?>>();
            var texts = batch.Texts[column].AsMemory();
            var admitted = new KnownTexts(field.Choices[0].AsText());
            return rows =>
            {
                var cells = texts.Span;
                for (var i = 0; i < rows.Length; i++)
                {
                    var text = cells[i] = get(rows[i]);
                    if (!admitted.Has(text))
                    {
                        columns.Put(batch, column, i, text);
                        admitted.Add(text is not null && text == cells[i] && field.TryMatch(text, out _) ? text : null);
                    }
                }
            };
        }

        return rows =>
        {
            for (var i = 0; i < rows.Length; i++)
            {
                columns.Put(batch, column, i, getter is null ? ((FieldInfo)member).GetValue(rows[i]) : getter.Invoke(rows[i], BindingFlags.DoNotWrapExceptions, null, null, null));
            }
        };
    }

    private IEnumerable<ReadOnlyMemory<T>> Chunks() => items is T[] all
        ? Enumerable.Range(0, (all.Length + RowBatch.Capacity - 1) / RowBatch.Capacity)
            .Select(chunk => new ReadOnlyMemory<T>(all)[(chunk * RowBatch.Capacity)..Math.Min((chunk + 1) * RowBatch.Capacity, all.Length)])
        : items.Chunk(RowBatch.Capacity).Select(chunk => new ReadOnlyMemory<T>(chunk));

    // A host's choices are mostly a few constants, which their addresses tell apart without a branch.
    private sealed class KnownTexts(string first)
    {
        private (string A, string B, string C, string D) last = (first, first, first, first);

        public bool Has(string? text) =>
            ReferenceEquals(text, last.A) | ReferenceEquals(text, last.B) | ReferenceEquals(text, last.C) | ReferenceEquals(text, last.D);

        public void Add(string? text) => last = text is null ? last : (text, last.A, last.B, last.C);
    }
}
