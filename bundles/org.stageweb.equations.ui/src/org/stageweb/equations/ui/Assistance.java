package org.stageweb.equations.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.SourceViewerConfiguration;
import org.eclipse.swt.widgets.Display;
import org.stageweb.equations.syntax.Lexer;
import org.stageweb.workbench.widgets.Colours;

/** Plugs completion and hovering into Eclipse's text framework. */
@NonNullByDefault({})
final class Assistance extends SourceViewerConfiguration implements ITextHover, IContentAssistProcessor {
    private final EquationsPane pane;

    Assistance(EquationsPane pane) {
        this.pane = pane;
    }

    /** Copying the indent would make the next statement continue this one. */
    @Override
    public IAutoEditStrategy[] getAutoEditStrategies(ISourceViewer viewer, String type) {
        return new IAutoEditStrategy[0];
    }

    /** The colours depend on the whole file, so they come with each check. */
    @Override
    public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
        return null;
    }

    @Override
    public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
        return null;
    }

    /** Without a presenter, a name such as {@code <b>} stays text. */
    @Override
    public IInformationControlCreator getInformationControlCreator(ISourceViewer viewer) {
        return shell -> {
            DefaultInformationControl tip = new DefaultInformationControl(shell, (String) null, null);
            tip.setBackgroundColor(Colours.mix(Colours.PAPER, Colours.ACCENT, 0.12));
            return tip;
        };
    }

    @Override
    public ITextHover getTextHover(ISourceViewer viewer, String type) {
        return this;
    }

    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        String text = pane.text();
        int start = Completions.start(text, Math.min(offset, text.length()));
        int end = offset;
        while (end < text.length() && Lexer.isNamePart(text.charAt(end))) {
            end++;
        }
        return end > offset ? new Region(start, end - start) : new Region(offset, 0);
    }

    /** The framework asks from a thread of its own. */
    @Override
    @SuppressWarnings("deprecation")
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        String explanation = Display.getDefault().syncCall(() -> pane.explanation(region.getOffset()));
        return explanation.isEmpty() ? null : explanation;
    }

    @Override
    public IContentAssistant getContentAssistant(ISourceViewer viewer) {
        ContentAssistant assistant = new ContentAssistant();
        assistant.setContentAssistProcessor(this, IDocument.DEFAULT_CONTENT_TYPE);
        assistant.enableAutoActivation(true);
        assistant.setAutoActivationDelay(200);
        assistant.enableAutoInsert(true);
        return assistant;
    }

    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        int start = Completions.start(pane.text(), offset);
        return Completions.at(pane.text(), offset, pane.checked().blueprint()).stream()
                .map(word -> new CompletionProposal(
                        word.inserted(),
                        start,
                        offset - start,
                        word.inserted().length(),
                        null,
                        word.shown(),
                        null,
                        null))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return new char[] {'.'};
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        return null;
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return null;
    }

    @Override
    public IContextInformationValidator getContextInformationValidator() {
        return null;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }
}
