import Nemo.Ngf 1.0

NonGraphicalFeedback {
    event: "press"
}
