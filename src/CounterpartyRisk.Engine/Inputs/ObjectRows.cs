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

        var rows = new T[RowBatch.Capacity];
        using var item = items.GetEnumerator();
        for (long line = 0; (batch.Count = Take(item, rows, batch.Lines, line)) > 0; line += batch.Count)
        {
            readers.ForEach(read => read(rows.AsSpan(0, batch.Count)));
            yield return batch;
        }
    }

    private static int Take(IEnumerator<T> item, Span<T> rows, long[] lines, long before)
    {
        var count = 0;
        for (; count < rows.Length && item.MoveNext(); count++)
        {
            lines[count] = before + count + 1;
            rows[count] = item.Current ?? throw new RulebookException(Codes.BadInput, $"row {lines[count]} is null.");
        }

        return count;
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
            string[] choices = [.. field.Choices.Select(choice => choice.AsText())];
            return rows =>
            {
                var cells = texts.Span;
                for (var i = 0; i < rows.Length; i++)
                {
                    if (!IsAmong(cells[i] = get(rows[i]), choices))
                    {
                        columns.Put(batch, column, i, cells[i]);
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

    private static bool IsAmong(string? text, string[] choices)
    {
        foreach (var choice in choices)
        {
            if (text == choice)
            {
                return true;
            }
        }

        return false;
    }
}
