using System.Runtime.CompilerServices;
using CounterpartyRisk.Engine.Numbers;

namespace CounterpartyRisk.Engine.Evaluation;

/// <summary>The rows of a table, divided into groups.</summary>
/// <param name="groupOf">Each row's group, or -1 if it is in none.</param>
/// <param name="count">The number of groups.</param>
internal sealed class RowGroups(int[] groupOf, int count)
{
    public static RowGroups None { get; } = new([], 0);

    public int[] GroupOf => groupOf;

    public int Count => count;

    public int[] FirstRows => field ??= FindFirstRows();

    // Most runs never need these, since totals are made for all groups in one pass.
    private int[][] Members => field ??= FindMembers();

    /// <summary>The rows of a group, in ascending order; none for -1.</summary>
    public int[] MembersOf(int group) => group < 0 ? [] : Members[group];

    /// <summary>The same rows, divided by the groups that their groups are in.</summary>
    public RowGroups Within(RowGroups outer) =>
        new(Array.ConvertAll(groupOf, group => group < 0 ? -1 : outer.GroupOf[group]), outer.Count);

    /// <summary>Finds the group of each row. A row of -1 is in none.</summary>
    [MethodImpl(Columns.Loop)]
    public Span<int> Find(ReadOnlySpan<int> rows, Span<int> groups)
    {
        for (var i = 0; i < rows.Length; i++)
        {
            groups[i] = rows[i] < 0 ? -1 : groupOf[rows[i]];
        }

        return groups;
    }

    private int[] FindFirstRows()
    {
        var first = new int[count];
        for (var row = groupOf.Length - 1; row >= 0; row--)
        {
            if (groupOf[row] >= 0)
            {
                first[groupOf[row]] = row;
            }
        }

        return first;
    }

    private int[][] FindMembers()
    {
        var rows = Enumerable.Range(0, groupOf.Length).ToLookup(row => groupOf[row]);
        return [.. Enumerable.Range(0, count).Select(group => rows[group].ToArray())];
    }
}
