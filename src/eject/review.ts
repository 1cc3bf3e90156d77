export const reviewCode = () => [], reviewCopy = () => [];
