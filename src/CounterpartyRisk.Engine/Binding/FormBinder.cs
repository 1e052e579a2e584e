using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Engine.Binding;

/// <summary>Binds the cells of a reporting template, and lays them out as a grid.</summary>
internal sealed class FormBinder(Scope scope, PresentationBinder presentation)
{
    public Form Bind((YamlScalar Name, YamlNode Node) form)
    {
        var (name, node) = form;
        if (scope.Defines(name.Text))
        {
            throw scope.Builder.Fail(
                name.Span, Codes.BadName, $"'{name.Text}' is already the name of a value or a table.");
        }

        var title = presentation.Key(node, "title").Text;
        LabelledCell[] labelled = [.. PlanBuilder.Each(node["cells"]?.Items ?? [], Cells).SelectMany(cells => cells)];
        ImmutableArray<FormCell> all = [.. labelled.Select(entry => entry.Cell)];
        var columns = Columns(node["columns"], all);
        return new Form(name.Text, title, node.TextOf("source"), all, columns, Rows(node["rows"], labelled, columns));
    }

    private LabelledCell[] Cells(YamlNode node)
    {
        var label = node.TextOf("label");
        if (node.Scalar("table") is not { } tableName)
        {
            var slot = scope.FindValue(presentation.Key(node, "value"));
            var row = presentation.Key(node, "row").Text;
            var cell = new FormCell(row, node.TextOf("column") ?? "", label ?? slot.Title, slot);
            return [new LabelledCell(cell, cell.Label)];
        }

        var table = presentation.OwnTable(tableName);
        var (rows, columns) = (node.Scalars("rows"), node["columns"]?.Pairs ?? []);
        if (rows.IsEmpty || columns.IsEmpty)
        {
            throw presentation.Incomplete(node, "a block of cells needs 'rows' and 'columns'.");
        }

        return
        [
            .. from row in rows.Index()
               let rowLabel = $"{label ?? tableName.Text} {row.Index + 1}"
               from column in columns
               let slot = presentation.Column(table, (YamlScalar)column.Value)
               let title = $"{rowLabel}: {slot.Title}"
               let cell = new FormCell(row.Item.Text, column.Key.Text, title, slot, table.View, row.Index)
               select new LabelledCell(cell, rowLabel),
        ];
    }

    private ImmutableArray<FormColumn> Columns(YamlNode? headings, ImmutableArray<FormCell> cells)
    {
        var used = cells.Select(cell => cell.Column).Distinct();
        if (headings is null)
        {
            return [.. used.Order(StringComparer.Ordinal).Select(code => new FormColumn(code, ""))];
        }

        if (used.FirstOrDefault(code => headings[code] is null) is { } missing)
        {
            throw scope.Builder.Fail(
                headings.Span,
                Codes.Undefined,
                $"a cell stands in the column '{missing}', which has no heading.",
                "add the column here, or correct the cell.");
        }

        return [.. headings.Pairs.Select(pair => new FormColumn(pair.Key.Text, ((YamlScalar)pair.Value).Text))];
    }

    private ImmutableArray<FormRow> Rows(YamlNode? headings, LabelledCell[] cells, ImmutableArray<FormColumn> columns)
    {
        string[] used = [.. cells.Select(entry => entry.Cell.Row).Distinct()];
        if (headings?.Pairs.FirstOrDefault(pair => !used.Contains(pair.Key.Text)).Key is { } unused)
        {
            var fix = Phrases.DidYouMean(unused.Text, used);
            throw scope.Builder.Fail(unused.Span, Codes.Undefined, $"no cell stands in the row '{unused.Text}'.", fix);
        }

        // Where several cells share a place, the row is repeated, so that none is hidden.
        return
        [
            .. from row in cells.GroupBy(entry => entry.Cell.Row)
               let places = row.ToLookup(entry => entry.Cell.Column)
               from repeat in Enumerable.Range(0, places.Max(place => place.Count()))
               let first = places.First(place => place.Count() > repeat).ElementAt(repeat)
               select new FormRow(
                   row.Key,
                   headings?.TextOf(row.Key) ?? first.RowLabel,
                   [.. columns.Select(column => places[column.Code].ElementAtOrDefault(repeat)?.Cell)]),
        ];
    }

    /// <summary>A cell, with the label that it offers for its row.</summary>
    private sealed record LabelledCell(FormCell Cell, string RowLabel);
}
