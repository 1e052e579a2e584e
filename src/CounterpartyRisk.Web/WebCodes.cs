namespace CounterpartyRisk.Web;

/// <summary>
/// The diagnostic codes of the workbench and the API. Scripts match on them, so a code never changes its meaning.
/// </summary>
internal static class WebCodes
{
    /// <summary>The workbench cannot listen on that address: it is not written rightly, or it is in use.</summary>
    public const string BadAddress = "CR7001";

    /// <summary>Other machines could reach the workbench, so it needs an access key that is long enough.</summary>
    public const string NeedsKey = "CR7002";

    /// <summary>A request to the workbench or the HTTP API does not have the form that its route takes.</summary>
    public const string BadRequest = "CR7003";

    /// <summary>A draft in the workbench's editor does not belong to a saved rulebook.</summary>
    public const string BadDraft = "CR7004";

    /// <summary>Pasted cells do not fit the grid at the place where they were pasted.</summary>
    public const string BadPaste = "CR7005";

    /// <summary>Files that were opened together in the workbench do not belong together.</summary>
    public const string BadUpload = "CR7006";

    /// <summary>An input file that was opened in the workbench names a file that was not opened with it.</summary>
    public const string MissingFile = "CR7007";

    /// <summary>A layout that was used again in the workbench holds exchange rates, which may be out of date.</summary>
    public const string LayoutRates = "CR7008";
}
