using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Forms;

/// <summary>
/// Shows a standard form as a plain table: its codes are the header, and the columns and rows with other codes are
/// empty. All that remains is read and doubted like any other file.
/// </summary>
internal sealed class FormGrid(Grid form, FormLayout layout) : Grid(form.Name)
{
    public override bool IsCommaSeparated => form.IsCommaSeparated;

    public override string SheetName => form.SheetName;

    public override double Progress => form.Progress;

    public override bool MoveNext()
    {
        while (form.MoveNext())
        {
            Line = form.Line;
            if (Line > layout.Line ? TakeRow() : Line == layout.Line ? TakeHeader() : TakeTitle())
            {
                return true;
            }
        }

        return false;
    }

    public override bool IsMerged(int position) => form.IsMerged(position);

    public override Diagnostic At(int position, Diagnostic problem) => form.At(position, problem);

    public override Finding? Remark(bool readsFreeText) => form.Remark(readsFreeText) ?? AbsentColumns();

    public override void Dispose() => form.Dispose();

    private Finding? AbsentColumns()
    {
        if (layout.Absent is [])
        {
            return null;
        }

        var message = $"{Name}: the form has no column {Phrases.List(layout.Absent)}.";
        return new(Severity.Note, message) { Code = DataCodes.AbsentCodes };
    }

    private bool TakeHeader()
    {
        Start(layout.Headers.Length);
        for (var position = 0; position < Count; position++)
        {
            Replace(position, layout.Headers[position], null);
        }

        return true;
    }

    // Above the codes, only a scale or a stray row of data matters. The labels would be taken for the header.
    private bool TakeTitle()
    {
        var scale = Array.Find(form.Texts(), Unit.MentionsScale);
        if (scale is null)
        {
            return HasAmount() && Copy();
        }

        Start(1);
        Replace(0, scale, null);
        return true;
    }

    private bool TakeRow()
    {
        if (layout.RowCodes is not var (position, field))
        {
            return Copy();
        }

        // A heading has neither a code nor an amount. A row whose code is damaged goes on, to be refused.
        var code = position < form.Count ? form.Text(position).ToString() : "";
        var isOurs = field.TryMatch(code, out _) || (!FormLayout.IsCode(code) && HasAmount());
        return isOurs && Copy();
    }

    private bool HasAmount() => Array.Exists(
        layout.Amounts, position => position < form.Count && NumberText.ParseAmount(form.Text(position)) is not null);

    private bool Copy()
    {
        Start(form.Count);
        for (var position = 0; position < Count; position++)
        {
            var isShown = position >= layout.Headers.Length || layout.Headers[position] is not null;
            Replace(position, isShown ? form.Text(position) : [], isShown ? form.Typed(position) : null);
        }

        return true;
    }

    private void Start(int count)
    {
        RoomForCells(Count = count);
        FreeFrom = 0;
        if (count > (TypedCells?.Length ?? 0))
        {
            TypedCells = new TypedCell?[count];
        }
    }
}
