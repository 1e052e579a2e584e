using System.Reflection;
using CounterpartyRisk.Engine.Evaluation;
using CounterpartyRisk.Engine.Numbers;

namespace CounterpartyRisk.Engine.Inputs;

/// <summary>
/// A host's own objects as rows. Their getters are called through plain delegates, so no code is generated.
/// </summary>
internal sealed class ObjectRows<T>(IEnumerable<T> items) : TableSource
    where T : class
{
    private delegate void ColumnReader(ReadOnlySpan<T> rows, int start);

    internal override IEnumerable<RowBatch> Read(InputTable table, RunLog log)
    {
        var columns = new HostColumns(table, log);
        var members = MembersOf(typeof(T));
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

        var mayHideColumns = !typeof(T).IsSealed && positions.Contains(-1);
        var knownTypes = new HashSet<Type> { typeof(T) };
        long line = 0;
        foreach (var rows in Runs())
        {
            Number(rows.Span, batch.Lines.AsSpan(batch.Count), line);
            for (var i = 0; mayHideColumns && i < rows.Length; i++)
            {
                if (rows.Span[i].GetType() is var type && type != typeof(T) && knownTypes.Add(type))
                {
                    RefuseHiddenColumns(type, line + i + 1);
                }
            }

            foreach (var read in readers)
            {
                read(rows.Span, batch.Count);
            }

            line += rows.Length;
            if ((batch.Count += rows.Length) == RowBatch.Capacity)
            {
                yield return batch;
                batch.Count = 0;
            }
        }

        if (batch.Count > 0)
        {
            yield return batch;
        }

        // Only the members of T are read, so a column that a derived type adds would quietly take its default.
        void RefuseHiddenColumns(Type type, long row)
        {
            var added = MembersOf(type).Select(member => member.Name).Except(members.Select(member => member.Name));
            var found = columns.Match([.. members.Select(member => member.Name), .. added]) ?? positions;
            var hidden = table.Columns.Zip(found).Where(match => match.Second >= members.Length);
            foreach (var (column, _) in hidden.Where(match => match.First.HasStrictHeader))
            {
                var problem = $"row {row} is a {type.Name}, "
                    + $"whose column '{column.Name}' is lost when it is read as a {typeof(T).Name}.";
                log.Report(new Diagnostic(Codes.MissingInput, problem)
                {
                    File = table.Name,
                    Field = $"{table.Name}.{column.Name}",
                    Mend = "give the rows as a type that has all their columns.",
                });
            }
        }
    }

    private static MemberInfo[] MembersOf(Type type)
    {
        const BindingFlags Visible = BindingFlags.Public | BindingFlags.Instance;
        Type[] owners = type.IsInterface ? [type, .. type.GetInterfaces()] : [type];
        var properties = owners.SelectMany(owner => owner.GetProperties(Visible))
            .Where(property => property.GetMethod is { IsPublic: true } && property.GetIndexParameters().Length == 0);
        return [.. properties, .. type.GetFields(Visible)];
    }

    private static void Number(ReadOnlySpan<T> rows, Span<long> lines, long before)
    {
        for (var i = 0; i < rows.Length; i++)
        {
            lines[i] = rows[i] is not null ? before + i + 1 : throw HostColumns.NullRow(before + i + 1);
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
            return (rows, start) =>
            {
                var cells = codes.AsSpan(start, rows.Length);
                for (var i = 0; i < rows.Length; i++)
                {
                    cells[i] = DecimalBits.CopyInParts(get(rows[i]));
                }

                for (var i = 0; field.HasLimits && i < cells.Length; i++)
                {
                    if (!field.Allows(cells[i]))
                    {
                        columns.Put(batch, column, start + i, cells[i]);
                    }
                }
            };
        }

        if (getter?.ReturnType == typeof(bool) && field is { Kind: ValueKind.Flag, Choices.Count: 0 })
        {
            var get = getter.CreateDelegate<Func<T, bool>>();
            return (rows, start) =>
            {
                for (var i = 0; i < rows.Length; i++)
                {
                    codes[start + i] = DecimalBits.Flag(get(rows[i]));
                }
            };
        }

        if (getter?.ReturnType == typeof(string) && field is { Kind: ValueKind.Text, Choices.Count: > 0 })
        {
            var get = getter.CreateDelegate<Func<T, string?>>();
            var texts = batch.Texts[column].AsMemory();
            var admitted = new KnownTexts(field.Choices[0].AsText());
            return (rows, start) =>
            {
                var cells = texts.Span[start..];
                for (var i = 0; i < rows.Length; i++)
                {
                    var text = cells[i] = get(rows[i]);
                    if (!admitted.Has(text))
                    {
                        columns.Put(batch, column, start + i, text);
                        admitted.Add(text is not null && text == cells[i] && field.TryMatch(text, out _) ? text : null);
                    }
                }
            };
        }

        return (rows, start) =>
        {
            for (var i = 0; i < rows.Length; i++)
            {
                var cell = getter is null
                    ? ((FieldInfo)member).GetValue(rows[i])
                    : getter.Invoke(rows[i], BindingFlags.DoNotWrapExceptions, null, null, null);
                columns.Put(batch, column, start + i, cell);
            }
        };
    }

    // A sequence that makes its rows as it goes may refill the objects it gave before, so each is read before the next
    // is asked for.
    private IEnumerable<ReadOnlyMemory<T>> Runs()
    {
        if (items is T[] all)
        {
            for (var start = 0; start < all.Length; start += RowBatch.Capacity)
            {
                yield return new(all, start, Math.Min(RowBatch.Capacity, all.Length - start));
            }

            yield break;
        }

        var run = new T[items is List<T> ? RowBatch.Capacity : 1];
        var count = 0;
        foreach (var row in items)
        {
            run[count++] = row;
            if (count == run.Length)
            {
                yield return run;
                count = 0;
            }
        }

        yield return run.AsMemory(0, count);
    }

    // A host's choices are mostly a few constants, which their addresses tell apart without a branch.
    private sealed class KnownTexts(string first)
    {
        private (string A, string B, string C, string D) last = (first, first, first, first);

        public bool Has(string? text) =>
            ReferenceEquals(text, last.A)
                | ReferenceEquals(text, last.B)
                | ReferenceEquals(text, last.C)
                | ReferenceEquals(text, last.D);

        public void Add(string? text) => last = text is null ? last : (text, last.A, last.B, last.C);
    }
}
