using CounterpartyRisk.Data;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Reports;
using CounterpartyRisk.Reports.Closing;
using CounterpartyRisk.Web.Calculations;
using CounterpartyRisk.Web.Hosting;
using CounterpartyRisk.Web.Loading;

namespace CounterpartyRisk.Web.Closing;

/// <summary>
/// The close that a page is compared with. It runs on the saved rules of its own date, so a draft, a what-if or a
/// pinned version shows as a part of the movement.
/// </summary>
internal sealed class PreviousClose(Calculation calculation)
{
    public const string DateField = "previous_as_of";

    private const string FileField = "previous";

    private readonly Request request = calculation.Request;
    private readonly ReadOptions reading = new Upload(calculation.Request).Options;

    /// <summary>The sample's own previous close goes with the sample, until any file is loaded.</summary>
    private GivenFile? Sample => calculation is { IsExample: true, State.Statement: [], AsOf: not null }
        ? GivenFile.ExampleOf(request.Library, request.Id, GivenFile.PreviousExample)
        : null;

    /// <summary>The movement from it to the page's close; null if there is no previous one.</summary>
    /// <exception cref="RulebookException">One of the two is refused.</exception>
    public MovementResult? Movement()
    {
        var present = new CloseFile(calculation.Rerun, calculation.About, calculation.IsExample);
        return Use(previous => previous is null ? null : CloseFile.Compare(previous, present, request.Cancellation));
    }

    /// <summary>Does some work with it, or with null if there is none.</summary>
    /// <exception cref="RulebookException">It cannot be read, a date is missing, or the work is refused.</exception>
    public T Use<T>(Func<CloseFile?, T> work)
    {
        DataFile[] files = [.. request.Files[FileField]];
        if (files is [])
        {
            return work(Sample is { } sample ? Of(new() { Input = sample, IsExample = true }, null) : null);
        }

        if (calculation.AsOf is null)
        {
            throw NoDate("this close", Problem.DateField);
        }

        if (files is [{ Extension: ".ZIP" } archive])
        {
            return work(CloseFile.Open(new(archive, _ => null), request.Library, request.Id, reading));
        }

        var uploaded = UploadedFiles.OfInputs(files, calculation.Described, reading);
        var stated = Calculation.DateOf(calculation.State.PreviousAsOf, DateField);
        return uploaded.Set.Read(() => work(Of(uploaded.Request, stated)));
    }

    private static RulebookException NoDate(string close, string field) => new(
        new Diagnostic(CloseCodes.NoDate, $"{close} has no reporting date.") { Mend = "enter it.", Field = field });

    private CloseFile Of(RunRequest given, DateOnly? stated)
    {
        var date = stated ?? given.AsOf ?? throw NoDate("the previous close", DateField);
        return new(new(request.Library.Get(request.Id, date), given.For), given.About, given.IsExample);
    }
}
