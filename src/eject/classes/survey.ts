export const surveyClasses = (a) => new Map();
